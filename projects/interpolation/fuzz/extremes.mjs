/** Just under `maxTextLength` of a piece. */
const fill = (piece) => piece.repeat(4_990_000 / piece.length);
const numbered = (length, piece) => Array.from({ length }, (_, n) => piece(n)).join('');

const plain = (expected, text, context) => ({ expected, text, context });
const html = (expected, text, context) => ({ expected, text, context, escape: 'html' });
const big = (piece) => () => ({ a: piece.repeat(19_000_000) });

/** Inputs past each limit, and the worst that we know of below them. */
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
  'open markers': plain('a result', () => fill('{')),
  'escaped markers': plain('a result', () => fill('\\{\\{')),
  'open quotes': plain('syntax', () => numbered(9_999, (n) => `{{“${n}}}`)),
  'long broken expressions': plain('syntax', () =>
    numbered(4_900, (n) => `{{a${n}${'|1'.repeat(490)}}}`),
  ),
  'long chains': plain('a result', () => numbered(200, (n) => `{{a${n}${'+a'.repeat(490)}}}`)),
  'open tags': html('unsafe-position', () => `${fill('{<a b="" ')}{{a}}`),
  'open comments': html('unsafe-position', () => `${fill('<!--')}{{a}}`),
  'many attributes': html('a result', () => `<a ${fill('b=c ')}>{{a}}`),
  'tags in a placeholder': html('a result', () => `{{${fill('<b>')}a}}`),
  'nested foreign elements': html('unsafe-position', () => `${fill('<svg>')}{{a}}`),
  'entities in a link': html('a result', () => `<a href="${fill('&#9;&a')}{{a}}">`),
  'encoded markers in text': html('a result', () => fill('%7B%7B')),
  'encoded placeholders in text': html('a result', () => fill('%7B%7Ba%7D%7D')),
  'a pasted image': html('a result', () => `<img src="data:image/png;base64,${fill('A')}">{{a}}`),
};
