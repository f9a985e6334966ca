import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { BehaviorSubject } from 'rxjs';
import {
  InterpolationError,
  replyPipes,
  standardPipes,
  trustedHtml,
  withPipes,
  withValueFormatter,
} from '../public-api';
import { createBlockService, createService, expectError } from '../testing/create-service';
import { itPassesCase } from '../testing/example-case';

const KINDS = {
  missing: null,
  boolean: true,
  number: 4,
  date: new Date(7_200_000),
  list: ['x', 'y'],
  text: 'word',
  markup: trustedHtml('<b>Sam</b>', 'Sam'),
  record: { id: 1 },
  unreadable: Promise.resolve(1),
};

describe('the table of kinds', () => {
  /**
   * One character for the result of each pair: `y` for true, `n` for false, `#` for a number, `t`
   * for text, `-` for a missing value, and `E` for an error.
   */
  function outcomesOfAllPairs(text: string) {
    const compiled = createBlockService().compile(text, { timeZone: 'UTC' });
    const outcome = (a: unknown, b: unknown) => {
      try {
        const [part] = compiled.toParts({ a, b });
        if (part.type === 'missing') return '-';
        return part.type === 'text' ? part.text : isNaN(+part.text) ? 't' : '#';
      } catch (error) {
        const [{ code, start, end, message }] = (error as InterpolationError).diagnostics;
        const namesKind = Object.keys(KINDS).some((kind) => message.includes(kind));
        const pointsAtOperand = /^\{[{%][^{}]*\b[ab]\b[^{}]*[%}]\}$/.test(text.slice(start, end));
        return code === 'render' && pointsAtOperand && namesKind ? 'E' : message;
      }
    };
    const values = Object.values(KINDS);
    return values.map((a) => values.map((b) => outcome(a, b)).join('')).join(' ');
  }
  const tag = (condition: string) => `{% if ${condition} %}y{% else %}n{% endif %}`;
  const EQUAL =
    'ynnnnnnnE nynnnnnnE nnynnnnnE nnnynnnnE nnnnynnnE nnnnnynnE nnnnnnynE nnnnnnnyE EEEEEEEEE';

  for (const [text, expected] of [
    [tag('a'), `nnnnnnnnn ${'yyyyyyyyy '.repeat(7)}EEEEEEEEE`],
    [tag('a == b'), EQUAL],
    [tag('a === b'), EQUAL],
    ['{% case a %}{% when b %}y{% else %}n{% endcase %}', EQUAL],
    [
      tag('a contains b'),
      'nnnnnnnnE nynnnnnnE nnynnnnnE nnnnnnnnE nnnnnnnnE nnnnnynnE nnnnnnynE nnnnnnnnE EEEEEEEEE',
    ],
    [
      tag('a <= b'),
      'nnnnnnnnE nEEEEEEEE nEyEEnEEE nEEyEnEEE nEEEEEEEE nEnnEyEEE nEEEEEEEE nEEEEEEEE EEEEEEEEE',
    ],
    ['{{ a * b }}', `--------- -###----- -###----- -###----- ${'--------- '.repeat(5).trim()}`],
    [tag('a - b == 0'), `nnnnEEEEE nynnEEEEE nnyEEEEEE nnEyEEEEE ${'EEEEEEEEE '.repeat(5).trim()}`],
    [
      '{{ a + b }}',
      '--------- -##tttt-- -##Ettt-- -tEtttt-- -tttttt-- -tttttt-- -tttttt-- --------- ---------',
    ],
  ]) {
    it(`has a result or an error for each pair in ${text}`, () =>
      expect(outcomesOfAllPairs(text)).toBe(expected));
  }

  it('shows a Decimal as its number in an error, and shortens a long text', () => {
    const context = { a: { toString: () => '4.5' }, b: `${'x'.repeat(99)}1` };
    const render = (text) => createBlockService().interpolate(text, context);
    expectError('{{ a > b }}', render, /"4.5" \(number\) and "x{40}…" \(text\)/);
  });

  it('names the value and its kind in an error', () => {
    const context = { a: '1,200.00', b: 900 };
    const render = (text) => createBlockService().interpolate(text, context);
    expectError('{{ a > b }}', render, '"1,200.00" (text) and "900" (number)');
  });
});

describe('an unreadable value', () => {
  class Ticket {
    subscribe() {
      return 'newsletter';
    }
    isOpen() {
      return false;
    }
  }
  const context = {
    ticket: new Ticket(),
    paid: new BehaviorSubject(false),
    control: new FormControl(null),
    custom: new Map([['run', () => true]]),
    list: [new Ticket()],
    empty: signal(undefined),
    word: 'a',
  };
  const render = (text) => createBlockService().interpolate(text, context);

  // The error points at the first tag or placeholder, unless a row names another.
  for (const [text, source = /^.*?[%}]\}/.exec(text)?.[0]] of [
    ['{% if ticket.isOpen %}{% endif %}'],
    ["{% if ticket['isOpen'] == true %}{% endif %}"],
    ['{% if control %}{% endif %}'],
    ['{% if paid.refund.amount > 1 %}{% endif %}'],
    ['{% if custom.run %}{% endif %}'],
    ['{% if word[ticket.isOpen] %}{% endif %}'],
    ['{% for x in list %}{% if x.isOpen %}{% endif %}{% endfor %}', '{% if x.isOpen %}'],
    ['{% for x in paid.items %}{% endfor %}'],
    ['{% case ticket.isOpen %}{% when true %}{% endcase %}', '{% when true %}'],
    ['{{ !(ticket.isOpen || word) }}'],
    ["{{ ('x' + paid) == 'x' }}"],
    ["{{ paid.amount | default:'nothing' }}"],
  ]) {
    it(`is an error in ${text}`, () =>
      expectError(text, render, '(unreadable)', `render: ${source}`));
  }

  for (const [text, expected] of [
    ['{{ ticket.isOpen }}{{ paid.refund }}', ''],
    ["{{ (ticket.isOpen || 'x') | uppercase }}", 'X'],
    ['{% if paid.value or control.value or empty or ticket.none %}y{% else %}n{% endif %}', 'n'],
    ['{% if word.link or list.filter or custom.keys %}y{% else %}n{% endif %}', 'n'],
    ['{% if ticket %}y{% endif %}', 'y'],
  ]) {
    it(`is not an error in ${text}`, () => expect(render(text)).toBe(expected));
  }
});

describe('operators, by kind', () => {
  const features = ['pipes', 'replyPipes', 'blocks'] as ['pipes', 'replyPipes', 'blocks'];
  const options = { locale: 'de', timeZone: 'Europe/Berlin' };
  const context = {
    four: '4',
    five: '5',
    blank: '',
    day: '2025-03-05',
    n: 1250,
    one: ['vip'],
    zero: { $decimal: '0' },
    labels: { '1.250': 'many' },
  };

  for (const [expression, expect] of [
    ['1 + four + five', '10'],
    ['four * 2 + five', '13'],
    ['four + five + 1', '451'],
    ["'' + four + 1", '41'],
    ['(n > 1) * 5', '5'],
    ["'007' == '7' || '0301 12' == '0301 1200' || 'Monitor 2000' == 'Saturn 2000'", 'false'],
    ["'007' == 7 && four === 4 && 1 !== true && blank == null && blank == false", 'true'],
    ["'12345678901234567891' > '12345678901234567890'", 'true'],
    ["'09:00' < '17:00' && '03-01' < '12-24' && 'a' < 'b'", 'true'],
    ["one == 'vip'", 'true'],
    ["day == '5 Mar 2025' && day > 1741129199999 && day == 1741129200000", 'true'],
    ['(n | number) * 2', '2500'],
    ['(1e15 | number) / 10', '100000000000000'],
    ['0.0000001 + 1', '1.0000001'],
    ["zero || 'free'", 'free'],
    ['labels[n | number]', 'many'],
    ["(1.005 | number:'1.2-2') * 100", '101'],
    ["(12.6 | currency:'JPY') > 12.9", 'true'],
    ["(n | number) == '1.250' && (n | number).length == 5", 'true'],
    ["'Bis ' + (day | addDays:1)", 'Bis 06.03.2025'],
    ["'2025-03-29 12:00' | addDays:1", '30.03.2025, 12:00'],
    ["'0000-00-00 00:00:00' | date | default:'nie'", 'nie'],
  ]) {
    itPassesCase({ text: `{{ ${expression} }}`, context, options, features, expect, check: [] });
  }

  for (const expression of [
    "'01.04.2025' < '02.03.2025'",
    "'$900' < '$1,200'",
    '(0.15 | percent) > 10',
    'day > 1741183620',
    'one > 0',
  ]) {
    itPassesCase({ text: `{{ ${expression} }}`, context, options, features, error: 'render' });
  }

  it("give formatters and the app's pipes plain values", () => {
    const service = createService(
      withPipes({
        ...standardPipes,
        ...replyPipes,
        type: (value) => Object(value).constructor.name,
      }),
      withValueFormatter((value) => (value instanceof Date ? value.toJSON() : undefined)),
    );
    const text = '{{ n | number | type }} {{ day | addDays:1 | type }} {{ day | addDays:1 }}';
    expect(service.interpolate(text, context, options)).toBe(
      'String Date 2025-03-05T23:00:00.000Z',
    );
  });

  for (const text of [
    '{{ total-discount }}',
    '{{ 2 }}',
    '{{ a[-1] }}',
    '{{ a | uppercase:1 }}',
    "{{ a | default:'x':'y' }}",
    '{% if a and b == c | lowercase %}{% endif %}',
    "{% if 'a' or b == 'c' %}{% endif %}",
  ]) {
    itPassesCase({ text, features, check: ['suspicious'] });
  }

  for (const text of [
    "{{ a - b }} {{ a * 1e-3 }} {{ a['b-c'] }} {{ 2 | number }} {{ a[n - 1] }} {{ -a }}",
    '{% if (a or 0) > 1 and (b | lowercase) == c %}{% endif %}{% if a | default:true %}{% endif %}',
    "{% case a or 'en' %}{% when 1 or 2 %}{% endcase %}",
  ]) {
    itPassesCase({ text, features, check: [] });
  }
});
