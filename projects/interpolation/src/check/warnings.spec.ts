import { withDelimiters } from '../public-api';
import {
  createFullService,
  createService,
  diagnosticsOf,
  formatDiagnostic,
} from '../testing/create-service';

describe('the foreign-syntax warning', () => {
  const check = (text) => createService().check(text, { variables: ['name', 'a', 'a.b'] });

  for (const [foreign, suggestion] of [
    ['${a.b}', '{{ a.b }}'],
    ['%{name}', '{{ name }}'],
    ['{ a.b }', '{{ a.b }}'],
    ['{&nbsp;a.b&nbsp;}', '{{ a.b }}'],
    ['{!Contact.Name}', undefined],
    ['{first_name}', undefined],
    ['${total}', undefined],
    ['{%a.b%}', '{{ a.b }}'],
    ['##a.b##', '{{ a.b }}'],
    ['*|FNAME|*', undefined],
    ['<%= name %>', '{{ name }}'],
    ['&lt;%= user.name || "you" %&gt;', undefined],
    ['<OTRS_CUSTOMER_BODY[5]>', undefined],
    ['{ {a} }', '{{ a }}'],
    ['{a}}', '{{ a }}'],
    ['｛｛a｝｝', '{{ a }}'],
    ['{# note #}', ''],
    ['{%- if a -%}', undefined],
    ['{ % if a % }', undefined],
  ] as [string, string?][]) {
    it(`is given for ${foreign}`, () => {
      const text = `{{ name }}, ${foreign}.`;
      const found = check(text).map((each) => [
        `${each.code} ${each.severity}`,
        text.slice(each.start, each.end),
        each.suggestion,
      ]);
      expect(found).toEqual([['foreign-syntax warning', foreign, suggestion]]);
    });
  }

  it('suggests a placeholder only for a dotted path when no variables are known', () => {
    const found = createService().check('#{a.b} {name} *|NAME|*');
    expect(found.map(({ suggestion }) => suggestion)).toEqual(['{{ a.b }}', undefined, undefined]);
  });

  it('is given for a single backslash before a placeholder, and for {{ }} when other delimiters are used', () => {
    expect(diagnosticsOf(createService(), 'Type \\{{ name }}')).toEqual(['foreign-syntax: \\']);
    const [{ suggestion }] = createService(withDelimiters('[[', ']]')).check('{{ name }}');
    expect(suggestion).toBe('[[ name ]]');
  });

  for (const text of [
    'a{color:red}.b{width:100%}#c{top:0} @media print{#d{top:0}}',
    '{"a":{"b":{"c":1}}}',
    '$5, ${{ name }}, #{{ name }}, 50% {x} {1.5} {e.g.}',
    'C:\\{{ name }} \\\\{{ name }}\\share \\{\\{ a.b \\}\\}',
    'Use `${user.name}` or <code>{% if a %}</code>\n```\n{a.b}\n```',
    'GET /users/{id}/{kind}?page={page} {id}.json ## Title ## a*|b|*c 5<%6',
    'Use ``a ` {a.b}`` or\n~~~\n{a.b}\n~~~',
    'const { name } = user; if (x) { return {a.b} } \\frac{a.b}{\\sqrt{c}}',
  ]) {
    it(`is not given for ${text}`, () => expect(check(text)).toEqual([]));
  }
});

describe('snippets that probably do not do what their author meant', () => {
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
    '<a href="https://example.com/t/{{ url }}"><a href="https://example.com/?u={{ url }}">',
  ]) {
    it(`reports nothing for ${text}`, () => expect(check(text)).toEqual([]));
  }

  it('reports a URL that an editor put before a placeholder, and suggests removing it', () => {
    const text = '<a href="https://desk.example/{{ trackingUrl }}">';
    expect(check(text).map((each) => [formatDiagnostic(text, each), each.suggestion])).toEqual([
      ['suspicious: https://desk.example/{{ trackingUrl }}', '{{ trackingUrl }}'],
    ]);
  });

  it('explains that an editor may have turned "*" into italics', () => {
    const text = '{{ a <em>b </em> c }}';
    const [diagnostic] = check(text);
    expect(formatDiagnostic(text, diagnostic)).toBe(`syntax: ${text}`);
    expect(diagnostic.message).toContain('italics');
  });
});
