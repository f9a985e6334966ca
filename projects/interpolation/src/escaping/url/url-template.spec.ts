import { createService, diagnosticsOf } from '../../testing/create-service';

describe('escape: url', () => {
  const url = (text, a?, b?) => createService().interpolate(text, { a, b }, { escape: 'url' });

  for (const [text, a, b, expected] of [
    ['{{a}}?q={{b}}', 'https://example.com/x/../y', 'a&b', 'https://example.com/x/../y?q=a%26b'],
    ['{{a}}', '//example.com', '', '//example.com'],
    ['/s?q={{a}}', '\ud83d', '', '/s?q=%EF%BF%BD'],
    ['tel:{{a}}', '+1 555', '', 'tel:+1555'],
    ['mailto:?body={{a}}', 'a\r\nb\rc', '', 'mailto:?body=a%0D%0Ab%0D%0Ac'],
    ['http://{{a}}/t', 'example.com:8080', '', 'http://example.com:8080/t'],
    ['http://{{a}}/t', 'example.com/', '', 'http://example.com/t'],
    ['http://{{a}}/', 'example.com', '', 'http://example.com/'],
    ['http://{{a}}/', 'example.com/a b?c=%20', '', 'http://example.com/a%20b?c=%20'],
    ['https://{{a}}', 'example.com@evil.example', '', 'https://example.com%40evil.example'],
    ['https://example.com{{a}}?q={{b}}', '/t/7', '/', 'https://example.com/t/7?q=%2F'],
    ['https://example.com{{a}}', '//evil.example', '', 'https://example.com%2F%2Fevil.example'],
    ['https://shop{{a}}.example.com', '/', '', 'https://shop%2F.example.com'],
    ['{{a}}{{b}}', 'https://example.com', '/t/7', 'https://example.com/t/7'],
    ['mailto:{{a}}?cc={{b}}', 'a@example.com?bcc=x', '@', 'mailto:a@example.com%3Fbcc%3Dx?cc=%40'],
    ['http://{{a}}/t', 'https://example.com', '', 'https://example.com/t'],
    ['http://{{a}}/t', 'example.com', '', 'http://example.com/t'],
    ['http://{{a}}.example.com', 'https://x/', '', 'http://https%3A%2F%2Fx%2F.example.com'],
    ['app://open/{{a}}', 'x', '', 'app://open/x'],
    ['//{{a}}/x', 'example.com', '', '//example.com/x'],
    ['../{{a}}?up={{b}}', 'x', '..', '../x?up=..'],
    ['{{a}}/x', '', '', '/x'],
    ['{{a}}', 'www.example.com/x', '', 'https://www.example.com/x'],
  ]) {
    it(`gives ${expected} for ${text}`, () => expect(url(text, a, b)).toBe(expected));
  }

  for (const [text, a, b] of [
    ['{{a}}', ' \u0001JaVa\tScript:x'],
    ['{{a}}', 'data:image/png;base64,AA'],
    ['{{a}}{{b}}:x', 'java', 'script'],
    ['java{{a}}script:x', ''],
    ['http://{{a}}', 'javascript://%0Ax'],
    ['{{a}}/{{b}}/example.com', '', undefined],
    ['/{{a}}\\example.com', ''],
    ['https://{{a}}/{{b}}', '', 'example.com'],
    ['/t/{{a}}/edit', '..'],
    ['/t/{{a}}{{b}}?x', '.', '.'],
    ['/t/%2E{{a}}', '.'],
    ['https://example.com{{a}}', '/t/../admin'],
  ]) {
    it(`marks ${text} with ${JSON.stringify([a, b])} as unsafe`, () =>
      expect(url(text, a, b)).toMatch(/^unsafe:/));
  }

  it('encodes all of a very long value', () => {
    const long = `x${'😀'.repeat(100_000)}`;
    expect(url('/{{a}}', long) === `/${encodeURIComponent(long)}`).toBeTrue();
  });

  it('rejects a placeholder in a javascript: URL', () => {
    const found = diagnosticsOf(createService(), "javascript:go('{{a}}')", { escape: 'url' });
    expect(found).toEqual(['unsafe-position: {{a}}']);
  });
});

describe('escape: single-line', () => {
  it('replaces consecutive control characters in a value with one space', () => {
    const context = { a: 'a\r\n\tb\u2028\u0085c\0' };
    expect(createService().interpolate('{{a}}\n', context, { escape: 'single-line' })).toBe(
      'a b c \n',
    );
  });
});
