import { createBlockService } from '../../../testing/create-service';

describe('an auto-link', () => {
  const link = (href: string, label = href) => `<a href="${href}">${label}</a>`;
  const html = (text) =>
    createBlockService().interpolate(text, { id: 7, t: { id: 'x' } }, { escape: 'html' });

  for (const [typed, repaired] of [
    [`{{ ${link('https://t.id/', 't.id')} | uppercase }}`, 'X'],
    [
      `${link('https://a.example/t/')}{{ id }}/edit. Bye`,
      `${link('https://a.example/t/7/edit')}. Bye`,
    ],
    [
      `${link('http://www.a.example?i', 'www.a.example?i')}={{ id }}&amp;t={{ t.id }}, {{ id }}`,
      `${link('http://www.a.example?i=7&amp;t=x', 'www.a.example?i=7&amp;t=x')}, 7`,
    ],
    [
      `${link('https://a.example/%7B%7B', 'https://a.example/{{')}&nbsp;id&nbsp;}}`,
      link('https://a.example/7'),
    ],
  ]) {
    it(`is repaired in ${typed}`, () => expect(html(typed)).toBe(repaired));
  }

  it('is not changed if a space separates it from the placeholder, or if it has its own text', () => {
    for (const before of [`${link('https://a.example')} `, link('https://a.example', 'our site')]) {
      expect(html(`${before}{{ id }}`)).toBe(`${before}7`);
    }
    expect(html(`{{ ${link('https://a.example', 'id')} }}`)).toBe(link('https://a.example', '7'));
  });

  const diagnosticsOf = (text, variables?) =>
    createBlockService()
      .check(text, { escape: 'html', variables })
      .map(({ code, start, end, suggestion }) => ({ code, start, end, suggestion }));
  const rangeOf = (part, text) => ({
    start: text.indexOf(part),
    end: text.indexOf(part) + part.length,
  });

  it('is extended in its href, and not in another attribute whose name ends in href', () => {
    const tag = (href) => `<a data-saved-href="https://a.example/" href="${href}">`;
    expect(html(`${tag('https://a.example/')}https://a.example/</a>{{ id }}`)).toBe(
      `${tag('https://a.example/7')}https://a.example/7</a>`,
    );
  });

  it('does not move the diagnostics after it', () => {
    const text = `${link('https://a.example/')}{{ id }} and {{ di }} {{ id`;
    expect(diagnosticsOf(text, ['id'])).toEqual([
      jasmine.objectContaining({ code: 'unknown-variable', ...rangeOf('{{ di }}', text) }),
      jasmine.objectContaining({ code: 'unclosed', start: text.length - 5, end: text.length }),
    ]);
  });

  it('does not move a diagnostic that starts before it, and ends in it or after it', () => {
    const cut = `${link('https://a.example/')}{{ id }}`;
    for (const broken of [`{{ a b ${cut}`, `{% if a b ${cut} %}`, `{% if a b ${cut} ${cut} %}`]) {
      const text = `Hi ${broken}, bye`;
      expect(diagnosticsOf(text)).toEqual([
        { code: 'syntax', ...rangeOf(broken, text), suggestion: undefined },
      ]);
    }
  });
});
