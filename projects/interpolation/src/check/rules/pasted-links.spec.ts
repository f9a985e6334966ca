import { createFullService, formatDiagnostic } from '../../testing/create-service';

describe('check, for links with a placeholder', () => {
  const check = (text) => createFullService().check(text, { escape: 'html' });

  it('reports a URL that an editor put before a placeholder, and suggests removing it', () => {
    const text = '<a href="https://desk.example/{{ trackingUrl }}">';
    expect(check(text).map((each) => [formatDiagnostic(text, each), each.suggestion])).toEqual([
      ['suspicious: https://desk.example/{{ trackingUrl }}', '{{ trackingUrl }}'],
    ]);
  });

  it('reports a folder too, but suggests removing it only if a browser has put it there', () => {
    const text =
      '<a href="https://a.example/t/{{ url }}"><a href="https://a.example/t/%7B%7Burl%7D%7D">';
    expect(check(text).map(({ suggestion }) => suggestion)).toEqual([undefined, '%7B%7Burl%7D%7D']);
  });

  it('reports nothing for an id in the path, or for an address in the query', () => {
    const text =
      '<a href="https://example.com/t/{{ id }}"><a href="https://example.com/?u={{ url }}">';
    expect(check(text)).toEqual([]);
  });
});
