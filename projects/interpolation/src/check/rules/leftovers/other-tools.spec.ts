import { withDelimiters } from '../../../public-api';
import { createService, diagnosticsOf, suggestionsOf } from '../../../testing/create-service';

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
    ['[[a.b]]', '{{ a.b }}'],
    ['[[first_name]]', undefined],
    ['((name))', '{{ name }}'],
    ['%name%', '{{ name }}'],
    ['%%FIRST_NAME%%', undefined],
    ['$CUSTOMER_NAME$', undefined],
    ['%fill:city%', undefined],
    ['%fillpopup:name=plan:Basic:Pro%', undefined],
    ['%{name,fallback:there}', undefined],
    ['{formmenu: default=Basic; Pro}', undefined],
    ['{first_name|there}', undefined],
    ['{contactfield=firstname}', undefined],
    ['%%7Ba.b%7D', '{{ a.b }}'],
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
    expect(suggestionsOf(createService(), '#{a.b} {name} *|NAME|*')).toEqual([
      ['foreign-syntax: #{a.b}', '{{ a.b }}'],
      ['foreign-syntax: {name}', undefined],
      ['foreign-syntax: *|NAME|*', undefined],
    ]);
  });

  it('is given for a single backslash before a placeholder, and for {{ }} when other delimiters are used', () => {
    expect(diagnosticsOf(createService(), 'Type \\{{ name }}')).toEqual(['foreign-syntax: \\']);
    expect(suggestionsOf(createService(withDelimiters('[[', ']]')), '{{ name }}')).toEqual([
      ['foreign-syntax: {{ name }}', '[[ name ]]'],
    ]);
  });

  for (const text of [
    'a{color:red}.b{width:100%}#c{top:0} @media print{#d{top:0}}',
    '{"a":{"b":{"c":1}}} body { color: red } with {silent: true} or {String|Number}',
    'Open %APPDATA%\\Acme or %TEMP%, https://example.com/?q=%E2%82%AC%20a, 5%off% and $5.50$',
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
