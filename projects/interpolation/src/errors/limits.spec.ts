import { withLimits } from '../public-api';
import { createFullService, diagnosticsOf, errorOf, expectError } from '../testing/create-service';

describe('limits', () => {
  const nested = (depth) => `{{${'('.repeat(depth)}a${')'.repeat(depth)}}}`;
  // The last column is the range that the error points at when the size is one too large.
  const defaults: [string, number, (size: number) => string, number[]][] = [
    ['maxTextLength', 5_000_000, (size) => 'x'.repeat(size), [0, 0]],
    ['maxPlaceholders', 10_000, (size) => '{{a}}'.repeat(size), [50_000, 50_005]],
    ['maxExpressionLength', 1_000, (size) => `{{ ${'a'.repeat(size)} }}`, [0, 1_007]],
    ['maxNesting', 32, nested, [0, 71]],
  ];

  for (const [key, size, snippet, range] of defaults) {
    it(`${key} allows ${size} and no more`, () => {
      const service = createFullService();
      expect(service.check(snippet(size))).toEqual([]);
      const { diagnostics } = errorOf(() => service.compile(snippet(size + 1)));
      expect(diagnostics.map(({ code, start, end }) => [code, start, end])).toEqual([
        ['limit', ...range],
      ]);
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
    const render = (text) => service.interpolate(text, context);
    expectError('{{a}}{{a}}.', render, 'maxOutputLength', 'limit at 5: {{a}}');
  });

  it('reports maxOutputLength once, at the placeholder that exceeds it, however many follow', () => {
    const text = '{{ a }} {{ b }} {{ c }} {{ d }}';
    const context = { a: '123456', b: '123456', c: '123456', d: 'longer than the limit' };
    const service = createFullService(withLimits({ maxOutputLength: 10 }));
    for (const escape of ['none', 'html', 'single-line'] as const) {
      const compiled = service.compile(text, { escape });
      expectError(text, () => compiled.interpolate(context), 'maxOutputLength', 'limit: {{ b }}');
      expectError(text, () => compiled.toParts(context), 'maxOutputLength', 'limit: {{ b }}');
    }
  });

  it('maxOutputLength applies to plain text, escaped values, joined strings, lists and pipe results', () => {
    const service = createFullService(withLimits({ maxOutputLength: 10 }));
    const context = { a: '<<<<', list: ['<<<<', '<<<<', '<<<<'], s: 'ß'.repeat(6) };
    for (const [text, escape, diagnostic = `limit: ${text}`] of [
      ['Eleven long', 'none', 'limit at 0: '],
      ['{{a}}', 'html'],
      ['/{{a}}', 'url', 'limit: {{a}}'],
      ['<a href="/path/{{none}}">', 'html', 'limit: {{none}}'],
      ['{{none}}<a href="/path/{{other}}">', 'html', 'limit: {{other}}'],
      ['{{ (a + a + a).length }}', 'none'],
      ['{{list}}', 'none'],
      ['{{ (s | uppercase).length }}', 'none'],
    ] as const) {
      const compiled = service.compile(text, { escape });
      for (const render of [() => compiled.interpolate(context), () => compiled.toParts(context)]) {
        expectError(text, render, 'maxOutputLength', diagnostic);
      }
    }
  });

  it('limits the total length of distinct expressions, in proportion to maxPlaceholders', () => {
    const distinct = (length) =>
      Array.from({ length }, (_, n) => `{{${`a${n}`.padEnd(1000, 'x')}}}`).join('');
    expect(createFullService().check(distinct(400))).toEqual([]);
    expect(createFullService().check(distinct(1).repeat(4000))).toEqual([]);
    const { diagnostics } = errorOf(() => createFullService().compile(distinct(500)));
    // Each placeholder has 1,004 characters, and 401 of them fit.
    expect(diagnostics.map(({ code, start, end }) => [code, start, end])).toEqual([
      ['limit', 401 * 1004, 402 * 1004],
    ]);
    expect(diagnostics[0].message).toContain('maxPlaceholders');
    const raised = createFullService(withLimits({ maxPlaceholders: 20_000 }));
    expect(raised.check(distinct(500))).toEqual([]);
  });

  it('reports an exceeded limit rather than a syntax error in the same placeholder', () => {
    const service = createFullService();
    for (const text of [`{{ ${'('.repeat(40)}' }}`, `{{ ${'a '.repeat(600)} }}`]) {
      expect(diagnosticsOf(service, text)).toEqual([`limit: ${text}`]);
    }
  });

  it('does not count brackets inside a string as nesting', () => {
    expect(createFullService().check(`{{ '${'('.repeat(40)}' }}`)).toEqual([]);
  });

  it('reports a stack overflow as a limit error when the limits are turned off', () => {
    const noLimits = withLimits({ maxNesting: Infinity, maxExpressionLength: Infinity });
    const text = nested(20_000);
    expect(diagnosticsOf(createFullService(noLimits), text)).toEqual([`limit: ${text}`]);
  });
});
