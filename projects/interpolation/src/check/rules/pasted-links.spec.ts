import { createFullService, formatDiagnostic } from '../../testing/create-service';

describe('check, for links with a placeholder', () => {
  const check = (text) => createFullService().check(text, { escape: 'html' });

  it('reports a URL that an editor put before a placeholder, and suggests removing it', () => {
    const text = '<a href="https://desk.example/{{ trackingUrl }}">';
    expect(check(text).map((each) => [formatDiagnostic(text, each), each.suggestion])).toEqual([
      ['suspicious: https://desk.example/{{ trackingUrl }}', '{{ trackingUrl }}'],
    ]);
  });

  it('reports nothing for a placeholder deeper in the path or in the query', () => {
    const text =
      '<a href="https://example.com/t/{{ url }}"><a href="https://example.com/?u={{ url }}">';
    expect(check(text)).toEqual([]);
  });
});
