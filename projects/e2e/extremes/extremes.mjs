import { analyzeSnippet, variablesOf } from '../support/built-library.mjs';
import { findGaps } from 'ngx-snippet-interpolation/ui';

/**
 * @typedef {object} Extreme
 * @property {string} expected A limit's name, an error's code, or 'a result'.
 * @property {() => string} text
 * @property {(include: Include) => unknown} [context]
 * @property {'html'} [escape]
 * @property {(text: string, service: Service) => unknown} [run] Replaces checking and rendering.
 * @typedef {import('ngx-snippet-interpolation').InterpolationService} Service
 * @typedef {(text: string) => object} Include Makes an included snippet, in the extreme's own mode.
 * @typedef {(expected: string, text: () => string, context?: Extreme['context']) => Extreme} Define
 */

/**
 * Just under `maxTextLength` of a piece.
 * @param {string} piece
 */
const fill = (piece) => piece.repeat(4_990_000 / piece.length);
/** @type {(length: number, piece: (n: number) => string) => string} */
const numbered = (length, piece) => Array.from({ length }, (_, n) => piece(n)).join('');
/**
 * Placeholders of nearly `maxExpressionLength`, all different.
 * @type {(count: number, tail: string) => () => string}
 */
const long = (count, tail) => () =>
  numbered(count, (n) => `{{a${n}${tail.repeat(990 / tail.length)}}}`);
/** @param {string} piece */
const big = (piece) => () => ({ a: piece.repeat(19_000_000) });

/** @type {(depth: number, body: string) => string} */
const loops = (depth, body) =>
  '{% for x in xs %}'.repeat(depth) + body + '{% endfor %}'.repeat(depth);

/**
 * Snippets `s0`, `s1` and so on, each of which uses the next as `use` says.
 * @type {(depth: number, use: (next: string) => string, last: string) => Extreme['context']}
 */
const chain = (depth, use, last) => (include) =>
  Object.fromEntries(
    Array.from({ length: depth + 1 }, (_, n) => [
      `s${n}`,
      include(n < depth ? use(`s${n + 1}`) : last),
    ]),
  );
/** @param {string} name */
const tenTimes = (name) => `{{${name}}}`.repeat(10);

/** @type {Define} */
const plain = (expected, text, context) => ({ expected, text, context });
/** @type {Define} */
const html = (expected, text, context) => ({ expected, text, context, escape: 'html' });
/** @type {(text: () => string, run: Extreme['run']) => Extreme} */
const call = (text, run) => ({ expected: 'a result', text, run });
const noText = () => '';

/**
 * Inputs past each limit, and the worst that we know of below them.
 * @type {Record<string, Extreme>}
 */
export const EXTREMES = {
  'a huge text': plain('maxTextLength', () => '{{a}}'.repeat(10_000_000)),
  'a million placeholders': plain('maxPlaceholders', () => fill('{{a}}')),
  'encoded placeholders': html('maxPlaceholders', () => `<a href="${fill('%7B%7Ba%7D%7D')}">`),
  'one huge expression': plain('maxExpressionLength', () => `{{${fill("a'\u200b ")}}}`),
  'deep brackets': plain('maxNesting', () => fill(`{{${'('.repeat(999)}}}`)),
  'a repeated value': plain('maxOutputLength', () => '{{a}}'.repeat(10_000), big('x')),
  'a repeated sum': plain('maxOutputLength', () => `{{${'a+'.repeat(400)}a}}`, big('x')),
  'a value that escaping multiplies': html('maxOutputLength', () => '{{a}}', big('"')),
  'a value that encoding multiplies': html('maxOutputLength', () => '<a href="/{{a}}">', big('名')),
  'a changed value, repeated in a link': html(
    'maxOutputLength',
    () => `<a href="/${'{{a|uppercase}}'.repeat(9_999)}">`,
    big('x'),
  ),
  'open markers': plain('a result', () => fill('{')),
  'escaped markers': plain('a result', () => fill('\\{\\{')),
  'open quotes': plain('syntax', () => numbered(9_999, (n) => `{{“${n}}}`)),
  '5 MB of broken expressions': plain('maxPlaceholders', long(4_900, '|1')),
  '5 MB of sums': plain('maxPlaceholders', long(4_900, '+a')),
  '5 MB of one sum': plain('a result', () => fill(`{{${'a+'.repeat(490)}a}}`)),
  '5 MB of one doubtful comparison': plain('a result', () => fill(`{{${'a<'.repeat(490)}a}}`)),
  '5 MB of the same unknown names': plain('a result', () =>
    fill(`{{a${numbered(247, (k) => `+b${k.toString(36)}`)}}}`),
  ),
  'the most broken expressions allowed': plain('syntax', long(400, '|1')),
  'the most sums allowed': plain('a result', long(400, '+a')),
  'the most comparisons allowed': plain('a result', long(400, '<a')),
  'the most signs allowed': plain('a result', long(400, '+-!-!a')),
  'the most keys allowed': plain('a result', long(400, '[a]')),
  'the most pipes allowed': plain('a result', long(400, '|date')),
  'the most unknown names allowed': plain('a result', () =>
    numbered(400, (n) => `{{a${n}${numbered(247, (k) => `+b${k.toString(36)}`)}}}`),
  ),
  'open tags': html('unsafe-position', () => `${fill('{<a b="" ')}{{a}}`),
  'open comments': html('unsafe-position', () => `${fill('<!--')}{{a}}`),
  'many attributes': html('a result', () => `<a ${fill('b=c ')}>{{a}}`),
  'tags in a placeholder': html('a result', () => `{{${fill('<b>')}a}}`),
  'nested foreign elements': html('unsafe-position', () => `${fill('<svg>')}{{a}}`),
  'entities in a link': html('a result', () => `<a href="${fill('&#9;&a')}{{a}}">`),
  'encoded markers in text': html('a result', () => fill('%7B%7B')),
  'encoded placeholders in text': html('a result', () => fill('%7B%7Ba%7D%7D')),
  'foreign placeholders': plain('a result', () => fill('{a.b} {a} {# ')),
  'brackets that are no blanks': plain('a result', () => fill('[abc] <b c> XX1 ______\n')),
  'open brackets': plain('a result', () => fill(' [a <a {a, %ab: ((a XX-')),
  'open code samples': html('a result', () => fill('<code>`')),
  'typed links': html('maxPlaceholders', () => fill('<a href="http://a/">http://a/</a>{{a}} ')),
  'open links': html('a result', () => `<a ${fill('href="a" ')}`),
  'runaway loops': plain(
    'maxSteps',
    () => loops(32, ''),
    () => ({ xs: Array(1000).fill(1) }),
  ),
  'loops of long pipes': plain(
    'maxSteps',
    () => loops(3, `{{ 1${'|number|default'.repeat(65)} }}`),
    () => ({ xs: Array(100).fill(1) }),
  ),
  'a loop over a long value': plain(
    'maxOutputLength',
    () => loops(2, '{{ xs }}'),
    () => ({ xs: Array(300).fill('x'.repeat(9999)) }),
  ),
  'deep blocks': plain('maxNesting', () => '{% if a %}'.repeat(9_999)),
  'unclosed tags': plain('syntax', () => fill('{% ')),
  'an unclosed comment': html('syntax', () => `{% comment %}${fill('{%<b> ')}`),
  'tags in paragraphs': html('a result', () =>
    `<p>${'<b></b>'.repeat(65)}{% if a %}</p><p>{% endif %}</p>`.repeat(4_999),
  ),
  'long conditions': plain('maxPlaceholders', () =>
    numbered(4_900, (n) => `{% if a${n}${' or a'.repeat(195)} %}{% endif %}`),
  ),
  'snippets in a circle': html('limit', () => '{{s0}}', chain(5, tenTimes, tenTimes('s0'))),
  'runaway empty snippets': plain('maxSteps', () => '{{s0}}', chain(30, tenTimes, '')),
  'runaway long snippets': html(
    'maxOutputLength',
    () => '{{s0}}',
    chain(30, tenTimes, '<b>x'.repeat(1_000_000)),
  ),
  'runaway snippets that are only tested': plain(
    'maxSteps',
    () => '{{s0}}',
    chain(8, (next) => `{% if ${next} %}{% endif %}`.repeat(10), ' '.repeat(4_000_000)),
  ),
  'a pasted image': html('a result', () => `<img src="data:image/png;base64,${fill('A')}">{{a}}`),
  'markers with invisible characters': plain('a result', () => fill('｛\u200b｛a\u200b} ')),
  'the most suggestions allowed': plain('a result', () =>
    '{{ customer.nmae }} [DATE] '.repeat(4_999),
  ),
  'the most alternatives allowed': plain('a result', long(400, '||a==1')),
  'the analysis of the most sums allowed': call(
    long(390, '+a'),
    (text, service) => analyzeSnippet(service, text).diagnostics,
  ),
  'loops that each have a name and a typo of their own': call(
    () => numbered(3_000, (n) => `{% for x${n} in xs %}{{ x${n}.nmae }}{% endfor %}`),
    (text, service) => {
      const others = Array.from({ length: 2_000 }, (_, n) => `custom.field${n}`);
      return service.check(text, { variables: ['xs[].name', ...others] });
    },
  ),
  'the gaps in a million lone brackets': call(() => '⟦'.repeat(1_000_000), findGaps),
  'the gaps in a million lone entities': call(() => 'a&robrk;'.repeat(1_000_000), findGaps),
  'the variables of binary data': call(noText, () => variablesOf({ a: new Uint8Array(5e7) })),
  'the variables of rows that each have a key of their own': call(noText, () =>
    variablesOf({ rows: Array.from({ length: 200_000 }, (_, n) => ({ [`key${n}`]: n })) }),
  ),
  'the variables of a huge record': call(noText, () =>
    variablesOf(Object.fromEntries(Array.from({ length: 200_000 }, (_, n) => [`key${n}`, n]))),
  ),
  'pipes with a frozen Error': call(
    () => '{{ 0 | date }} {{ 1 | number }}',
    (text, service) => Object.freeze(Error) && service.interpolate(text, {}, { locale: 'de' }),
  ),
};
