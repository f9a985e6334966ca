import { withLimits } from '../public-api';
import { createFullService, errorOf } from '../testing/create-service';

describe('limits', () => {
  const nested = (depth) => `{{${'('.repeat(depth)}a${')'.repeat(depth)}}}`;
  const defaults: [string, number, (size: number) => string][] = [
    ['maxTextLength', 5_000_000, (size) => 'x'.repeat(size)],
    ['maxPlaceholders', 10_000, (size) => '{{a}}'.repeat(size)],
    ['maxExpressionLength', 1_000, (size) => `{{ ${'a'.repeat(size)} }}`],
    ['maxNesting', 32, nested],
  ];

  for (const [key, size, snippet] of defaults) {
    it(`${key} allows ${size} and no more`, () => {
      const service = createFullService();
      expect(service.check(snippet(size))).toEqual([]);
      const { diagnostics } = errorOf(() => service.compile(snippet(size + 1)));
      expect(diagnostics.map(({ code }) => code)).toEqual(['limit']);
      expect(diagnostics[0].message).toContain(key);
      expect(createFullService(withLimits({ [key]: size + 1 })).check(snippet(size + 1))).toEqual(
        [],
      );
    });
  }

  it('maxOutputLength allows 20,000,000 and no more', () => {
    const context = { a: 'x'.repeat(10_000_000) };
    const service = createFullService();
    expect(service.interpolate('{{a}}{{a}}', context).length).toBe(20_000_000);
    expect(errorOf(() => service.interpolate('{{a}}{{a}}.', context)).message).toContain(
      'maxOutputLength',
    );
  });

  it('maxOutputLength applies to plain text, escaped values, joined strings, lists and pipe results', () => {
    const service = createFullService(withLimits({ maxOutputLength: 10 }));
    const context = { a: '<<<<', list: ['<<<<', '<<<<', '<<<<'], s: 'ß'.repeat(6) };
    for (const [text, escape] of [
      ['Eleven long', 'none'],
      ['{{a}}', 'html'],
      ['/{{a}}', 'url'],
      ['{{ (a + a + a).length }}', 'none'],
      ['{{list}}', 'none'],
      ['{{ (s | uppercase).length }}', 'none'],
    ] as const) {
      const compiled = service.compile(text, { escape });
      for (const render of [() => compiled.interpolate(context), () => compiled.toParts(context)]) {
        expect(errorOf(render).diagnostics[0].code).withContext(text).toBe('limit');
      }
    }
  });

  it('limits the total length of distinct expressions, in proportion to maxPlaceholders', () => {
    const distinct = (length) =>
      Array.from({ length }, (_, n) => `{{${`a${n}`.padEnd(1000, 'x')}}}`).join('');
    expect(createFullService().check(distinct(400))).toEqual([]);
    expect(createFullService().check(distinct(1).repeat(4000))).toEqual([]);
    const { diagnostics } = errorOf(() => createFullService().compile(distinct(500)));
    expect(diagnostics.map(({ code }) => code)).toEqual(['limit']);
    expect(diagnostics[0].message).toContain('maxPlaceholders');
    const raised = createFullService(withLimits({ maxPlaceholders: 20_000 }));
    expect(raised.check(distinct(500))).toEqual([]);
  });

  it('reports an exceeded limit rather than a syntax error in the same placeholder', () => {
    const service = createFullService();
    expect(service.check(`{{ ${'('.repeat(40)}' }}`)[0].code).toBe('limit');
    expect(service.check(`{{ ${'a '.repeat(600)} }}`)[0].code).toBe('limit');
  });

  it('does not count brackets inside a string as nesting', () => {
    expect(createFullService().check(`{{ '${'('.repeat(40)}' }}`)).toEqual([]);
  });

  it('reports a stack overflow as a limit error when the limits are turned off', () => {
    const noLimits = withLimits({ maxNesting: Infinity, maxExpressionLength: Infinity });
    expect(createFullService(noLimits).check(nested(20_000))[0].code).toBe('limit');
  });
});
