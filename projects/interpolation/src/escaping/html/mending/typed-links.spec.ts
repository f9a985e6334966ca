import { createFullService } from '../../../testing/create-service';

describe('a link that an editor made', () => {
  const link = (href: string, label = href) => `<a href="${href}">${label}</a>`;
  const html = (text) =>
    createFullService().interpolate(text, { id: 7, t: { id: 'x' } }, { escape: 'html' });

  for (const [typed, mended] of [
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
    it(`is mended in ${typed}`, () => expect(html(typed)).toBe(mended));
  }

  it('stays if it was meant, or is apart from the placeholder', () => {
    for (const before of [`${link('https://a.example')} `, link('https://a.example', 'our site')]) {
      expect(html(`${before}{{ id }}`)).toBe(`${before}7`);
    }
    expect(html(`{{ ${link('https://a.example', 'id')} }}`)).toBe(link('https://a.example', '7'));
  });

  it('leaves later diagnostics at their place in the snippet', () => {
    const text = `${link('https://a.example/')}{{ id }} and {{ di }} {{ id`;
    const found = createFullService().check(text, { escape: 'html', variables: ['id'] });
    expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(['{{ di }}', '{{ id']);
  });

  it('keeps a diagnostic at its place that starts before it, and ends in it or after it', () => {
    const cut = `${link('https://a.example/')}{{ id }}`;
    for (const broken of [`{{ a b ${cut}`, `{% if a b ${cut} %}`, `{% if a b ${cut} ${cut} %}`]) {
      const text = `Hi ${broken}, bye`;
      const [{ start, end, suggestion }] = createFullService().check(text, { escape: 'html' });
      expect([text.slice(start, end), suggestion]).toEqual([broken, undefined]);
    }
  });
});
