import {
  InterpolationOptions,
  InterpolationService,
  includeSnippet,
  withBlocks,
} from '../../public-api';
import {
  createBlockService,
  createService,
  errorOf,
  expectError,
} from '../../testing/create-service';

type Escape = InterpolationOptions['escape'];

describe('includeSnippet', () => {
  let service: InterpolationService;
  beforeEach(() => (service = createBlockService()));
  const include = (text: string, escape?: Escape) =>
    includeSnippet(service.compile(text, { escape }));
  const values = { v: '<a&b>\n', xs: [1, 2], x: 'outer', at: '2025-03-05T23:30:00Z' };

  for (const [outer, outerEscape, inner, innerEscape, expected] of [
    ['A {{ s }}', 'none', '*{{ v }}', 'none', 'A *<a&b>\n'],
    ['<p>{{ s }}</p>', 'html', '<b>{{ v }}</b>&', 'html', '<p><b>&lt;a&amp;b&gt;<br></b>&amp;</p>'],
    ['<p>{{ s }}</p>', 'html', '<b>{{ x }}', 'none', '<p>&lt;b&gt;outer</p>'],
    ['<a href="/?q={{ s }}">', 'html', 'a&{{ x }}', 'none', '<a href="/?q=a%26outer">'],
    ['/t?{{ s }}', 'url', 'a=1&v={{ v }}', 'url', '/t?a=1&v=%3Ca%26b%3E%0A'],
    ['{{ s }}', 'single-line', 'a\n{{ x }}', 'none', 'a outer'],
    [
      "{{ s | uppercase }} {{ s + '!' }} {{ s == 'outer' }}",
      'none',
      '{{ x }}',
      'none',
      'OUTER outer! true',
    ],
    ['{% if s %}{{ xs ? s : 0 }}{% endif %}', 'html', '<hr>', 'html', '<hr>'],
    [
      '{% for x in xs %}{{ s }}{{ x }}{% endfor %}',
      'none',
      '{{ x }}{{ forloop.index }}',
      'none',
      'outer1outer2',
    ],
    ['[{{ s.source }}{{ s.compiled }}]', 'none', 'a', 'none', '[]'],
  ] as [string, Escape, string, Escape, string][]) {
    it(`renders a snippet with escape '${innerEscape}' inside ${outer} with escape '${outerEscape}'`, () => {
      const context = { ...values, s: include(inner, innerEscape) };
      expect(service.interpolate(outer, context, { escape: outerEscape })).toBe(expected);
    });
  }

  for (const [outer, outerEscape, inner, innerEscape, words] of [
    ['{{ s }}', 'none', '<b>', 'html', 'ordinary text'],
    ['<a title="{{ s }}">', 'html', '<b>', 'html', 'ordinary text'],
    ['{{ s | uppercase }}', 'html', '<b>', 'html', 'no pipe'],
    ['<a href="{{ s }}">', 'html', '/a', 'url', "escape: 'url'"],
    ['{{ s }}{{ v }}', 'html', '<a title="', 'html', 'open tag'],
    ['{{ s }}', 'none', '{{ x | number }}', 'none', 'In its "x | number"'],
  ] as [string, Escape, string, Escape, string][]) {
    it(`rejects including ${inner} in ${outer} with escape '${outerEscape}'`, () => {
      const context = { ...values, s: include(inner, innerEscape) };
      const [{ code, start, message }] = errorOf(() =>
        service.interpolate(outer, context, { escape: outerEscape }),
      ).diagnostics;
      expect([code, start, message]).toEqual([
        'render',
        outer.indexOf('{{ s'),
        jasmine.stringContaining(words),
      ]);
    });
  }

  it('uses the locale and time zone of the outer call', () => {
    const context = { ...values, s: include("{{ at | date:'d. MMMM' }}") };
    expect(service.interpolate('{{ s }}', context, { locale: 'de', timeZone: 'Asia/Tokyo' })).toBe(
      '6. März',
    );
  });

  it('reports its missing values on the outer placeholder, at any depth', () => {
    const context = {
      a: include('A {{ b }}{{ first }}'),
      b: include('B {{ last }}{{ 1 / 0 }}'),
      empty: include(''),
    };
    const parts = service
      .compile('{{ none + a }}{{ a }}{{ empty }}{% if a %}{% endif %}')
      .toParts(context);
    expect(parts.map((part) => (part.type === 'missing' ? part.paths : part.type))).toEqual([
      ['last', 'first', 'none'],
      ['last', 'first'],
      'value',
    ]);
    const { diagnostics } = errorOf(() =>
      service.interpolate('x {{ a }}', context, { missing: 'throw' }),
    );
    expect(diagnostics.map(({ code, start }) => [code, start])).toEqual([['missing', 2]]);
  });

  it('applies escapeValue to each value only once', () => {
    const context = { x: 'x', s: include('*{{ x }}*') };
    const escapeValue = (text) => `(${text})`;
    expect(service.interpolate('{{ s }} {{ s | uppercase }}', context, { escapeValue })).toBe(
      '*(x)* (*X*)',
    );
  });

  it('stops snippets that include each other, and applies the limits to all included snippets together', () => {
    const expectLimit = (context, message) =>
      expectError(
        '{{ s0 }}',
        (text) => service.interpolate(text, context),
        message,
        'limit: {{ s0 }}',
      );
    const chain = (length, times) =>
      Object.fromEntries(
        Array.from({ length }, (_, n) => [`s${n}`, include(`{{ s${n + 1} }}`.repeat(times))]),
      );
    expectLimit({ s0: include('{{ s1 }}'), s1: include('{% if s0 %}{% endif %}') }, 'circle');
    expectLimit(chain(33, 1), 'maxNesting');
    service = createService(withBlocks({ maxSteps: 50 }));
    expectLimit(chain(5, 3), 'maxSteps');
    service = createService();
    expectLimit(chain(20, 10), 'maxPlaceholders');
  });

  it('throws if it is given anything but a compiled snippet', () =>
    expect(() => includeSnippet('{{ a }}' as never)).toThrowError(TypeError, /compile/));
});
