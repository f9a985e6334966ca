import { createFullService, formatDiagnostic } from '../../testing/create-service';

describe('check, for expressions that are probably mistakes', () => {
  const check = (text) => createFullService().check(text, { escape: 'html' });

  for (const [text, code, suggestion] of [
    ['{{- a }}', 'foreign-syntax', '{{ a }}'],
    ["{{ a && 'Text' }}", 'suspicious', '{{ a ? &#39;Text&#39; : &#39;&#39; }}'],
    ["{{ 'Hi' + (a && '!') }}", 'suspicious'],
    ["{{ a == 'x' || 'y' ? 1 : 2 }}", 'suspicious'],
    ['{{ 1 < n < 5 }}', 'suspicious'],
    ['{{ 1 < n < m < 5 }}', 'suspicious'],
    ["{{ n | default:0 > 1 ? 's' : '' }}", 'suspicious'],
    [`{{ a ? '<a href="http://a.b">a.b</a>' : '' }}`, 'unsupported'],
    ["{{ 'item' + n > 1 ? 's' : '' }}", 'suspicious'],
    ['{{ a ? b : c | currency }}', 'suspicious'],
    ["{{ a | default:'{{ b }}' }}", 'suspicious'],
    ["{{ a ? 'x <b>y</b>' : '' }}", 'suspicious'],
    ["{{ a ? 'x &lt;b&gt;y' : '' }}", 'suspicious'],
    ["{{ a ? 'x<br>y' : '' }}", 'unsupported'],
    ["{{ a | default:'<img src=x>' }}", 'unsupported'],
  ]) {
    it(`reports ${text} as ${code}`, () => {
      // The diagnostic points at the placeholder.
      const start = text.indexOf('{{');
      const end = text.lastIndexOf('}}') + 2;
      expect(check(text).map((each) => [each.code, each.start, each.end, each.suggestion])).toEqual(
        [[code, start, end, suggestion]],
      );
    });
  }

  for (const text of [
    "{{-a}} {{ !a }} {{!a ? 'x' : ''}} {{ a && 'x' || 'y' }} {{ a && b ? 'x' : '' }}",
    "{{ <b>a ? 'x' : 'y'</b> }} {{ a ? 'free' : b | currency }} {{ a | default:'{{' }}",
  ]) {
    it(`reports nothing for ${text}`, () => expect(check(text)).toEqual([]));
  }

  it('explains that an editor may have turned "*" into italics', () => {
    const text = '{{ a <em>b </em> c }}';
    const [diagnostic] = check(text);
    expect(formatDiagnostic(text, diagnostic)).toBe(`syntax: ${text}`);
    expect(diagnostic.message).toContain('italics');
  });
});
