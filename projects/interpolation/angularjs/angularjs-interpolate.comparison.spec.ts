import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { provideInterpolation, withDelimiters } from 'ngx-snippet-interpolation';
import { assertProperty } from '../src/testing/assert-property';
import { ANGULARJS_INTERPOLATE, AngularJsInterpolate } from './public-api';

/** The real AngularJS 1.8.3, which angular.json loads as a script. */
declare const angular;

const CONTEXT = {
  s: 'Ada L',
  empty: '',
  digits: '12.5',
  n: 1234.5678,
  small: -0.004,
  zero: 0,
  yes: true,
  nil: null,
  in: 'reserved in Angular',
  list: [1, 'two', null, { a: 1 }],
  o: { a: { b: 'deep' }, $$hidden: 1, at: new Date(0) },
  named: { toString: () => 'by name' },
  at: new Date(2025, 0, 5, 15, 4, 5, 67),
};

const oneOf = (choices: string) => fc.constantFrom(...choices.split(' '));
const joined = (...pieces: (fc.Arbitrary<string> | string)[]) =>
  fc
    .tuple(...pieces.map((each) => (typeof each === 'string' ? fc.constant(each) : each)))
    .map((all) => all.join(''));

const FILTER = oneOf(
  "uppercase lowercase json json:0 json:4 number number:0 number:2 number:'1' currency " +
    "currency:'€' currency:'':0 currency:'US$':3 limitTo:2 limitTo:-2 limitTo:2:1 limitTo:-1:-1 " +
    'limitTo:none limitTo:yes?1:3',
);
const { expression } = fc.letrec<{ expression: string; chain: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    oneOf(
      `${Object.keys(CONTEXT).join(' ')} none none.x nil.x o.a.b list[1] list[9] o['a'] s.length 1 2.5 'x' "" null undefined false`,
    ),
    joined(oneOf('! - +'), tie('expression')),
    joined(
      tie('expression'),
      ' ',
      oneOf('+ + - * / % < >= == != === !== && ||'),
      ' ',
      tie('expression'),
    ),
    joined(tie('expression'), ' ? ', tie('expression'), ' : ', tie('expression')),
    joined('(', tie('chain'), ')'),
  ),
  chain: joined(
    tie('expression'),
    fc.array(joined(' | ', FILTER), { maxLength: 2 }).map((all) => all.join('')),
  ),
}));
const inside = fc.oneof(
  {
    weight: 9,
    arbitrary: joined(
      fc.constantFrom('', ' ', ' ::'),
      expression,
      fc.array(joined(' | ', FILTER), { maxLength: 3 }).map((all) => all.join('')),
      fc.constantFrom('', '\n'),
    ),
  },
  { weight: 1, arbitrary: fc.constantFrom('', ' ') },
);

function both(open = '{{', close = '}}'): AngularJsInterpolate[] {
  TestBed.configureTestingModule({
    providers: [provideInterpolation(withDelimiters(open, close))],
  });
  const symbols = [
    '$interpolateProvider',
    (provider) => void provider.startSymbol(open).endSymbol(close),
  ];
  return [
    TestBed.inject(ANGULARJS_INTERPOLATE),
    angular.injector(['ng', symbols]).get('$interpolate'),
  ];
}

function expectSame(
  engines: AngularJsInterpolate[],
  context: unknown,
  ...args: Parameters<AngularJsInterpolate>
) {
  const [ours, theirs] = engines.map((interpolate) => {
    const fill = interpolate(...args);
    return fill && { result: fill(context), exp: fill.exp, expressions: fill.expressions };
  });
  expect(ours).withContext(JSON.stringify(args)).toEqual(theirs);
}

describe('ANGULARJS_INTERPOLATE compared with AngularJS', () => {
  for (const [open, close] of [
    ['{{', '}}'],
    ['[%', '%]'],
    ['##', '##'],
  ]) {
    it(`agrees on generated snippets between ${open} and ${close}`, () => {
      const engines = both(open, close);
      const escaped = [open, close].map((marker) => `${marker.replace(/./g, '\\$&')} `);
      const piece = fc.oneof(
        joined(open, inside, close),
        fc.constantFrom("It's ", '\n', '} ', ...escaped),
      );
      const snippet = joined(
        fc.array(piece, { maxLength: 3 }).map((all) => all.join('')),
        fc.constantFrom('', `${open} x`),
      );
      const property = fc.property(
        snippet,
        fc.boolean(),
        fc.boolean(),
        (text, must, allOrNothing) =>
          expectSame(engines, CONTEXT, text, must, undefined, allOrNothing),
      );
      assertProperty(property, 2500);
      expect([engines[0].startSymbol(), engines[0].endSymbol()]).toEqual([open, close]);
    });
  }

  it('agrees on numbers and amounts', () => {
    const engines = both();
    const property = fc.property(
      fc.oneof(fc.double(), fc.double({ min: -1e6, max: 1e6 })),
      fc.nat(6),
      (n, d) =>
        expectSame(
          engines,
          { n, d },
          "{{n|number}} {{n|number:d}} {{n|currency}} {{n|currency:' € ':d}}",
        ),
    );
    assertProperty(property, 2500);
  });

  it('agrees on dates', () => {
    const engines = both();
    const date = fc.date({
      min: new Date('1990-01-01'),
      max: new Date('2035-01-01'),
      noInvalidDate: true,
    });
    const value = date.chain((at) => {
      const iso = at.toISOString();
      return fc.constantFrom<unknown>(
        at,
        +at,
        `${+at}`,
        iso,
        iso.slice(0, 10),
        iso.slice(0, 16),
        iso.replace('Z', '7-0330'),
        'soon',
        null,
      );
    });
    const fields = oneOf(
      "yyyy yy y yyy MMMM MMM MM M LLLL dd d EEEE EEE E HH H hh h mm ss sss a Z ww w G GGGG DD 'at' ''",
    );
    const format = fc.oneof(
      fc.array(fields, { maxLength: 5 }).map((all) => all.join('-')),
      oneOf('medium short fullDate longDate mediumDate shortDate mediumTime shortTime long'),
    );
    const zone = fc.constantFrom(undefined, 'UTC', '+0530', '-08:00', 'EST');
    const property = fc.property(value, format, zone, (v, f, z) => {
      // With a zone, AngularJS is an hour out around the host's own clock changes.
      const month = engines[1]('{{ v | date:"M" }}')({ v });
      fc.pre(!z || !['3', '4', '9', '10', '11'].includes(month as string));
      expectSame(engines, { v, f, z }, '{{ v | date:f:z }}');
    });
    assertProperty(property, 2500);
  });

  it('agrees on which URLs are unsafe', () => {
    const engines = both();
    const urls = [
      'https://example.com/a b',
      '/a?b=<',
      ' JavaScript:go()',
      'java\tscript:x',
      'mailto:a',
      'sftp://example.com',
      'blob:x',
      'data:image/png,x',
      'data:text/html,x',
      '',
      undefined,
    ];
    for (const url of urls) {
      for (const context of ['url', 'mediaUrl']) {
        for (const text of ['{{url}}', '{{url}}#{{url}}', url ?? '']) {
          expectSame(engines, { url }, text, false, context);
        }
      }
    }
  });
});
