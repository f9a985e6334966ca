import { withDelimiters } from '../../../public-api';
import { createBlockService, createService, suggestionsOf } from '../../../testing/create-service';

describe('a piece of syntax that is left as text', () => {
  const inIf = (text: string) => `{% if a %}A${text}B{% endif %}`;

  for (const [text, diagnostic, suggestion] of [
    ['Hi {{ name }} }}, thanks', 'suspicious: {{ name }} }}', '{{ name }}'],
    ['Hi {{ name }}}}', 'suspicious: {{ name }}}}', '{{ name }}'],
    ['Hi {{ name }}}.', 'suspicious: {{ name }}}', '{{ name }}'],
    ['{% if a %} %}y{% endif %}', 'suspicious: {% if a %} %}', '{% if a %}'],
    ['Hi customer.firstName }},', 'suspicious: }}'],
    ['Hi { total + 1 }},', 'suspicious: }}'],
    ['Hi if vip %}', 'suspicious: %}'],
    ['Total {{ total | currency }', 'unclosed: {{ total | currency }', '{{ total | currency }}'],
    ['Total {{ total | currency, bye', 'unclosed: {{ total | currency', '{{ total | currency }}'],
    ["Hi {{ a | default:'x' } }.", "unclosed: {{ a | default:'x' } }", "{{ a | default:'x' }}"],
    ['Hi {{ name ｝｝', 'unclosed: {{ name ｝｝', '{{ name }}'],
    ["Hi {{ name | default:'you'", 'unclosed: {{'],
    ['It is {{ total * 2', 'unclosed: {{'],
    ['Hi {\u200b{ name }},', 'foreign-syntax: {\u200b{ name }}', '{{ name }}'],
    [
      '｛｛ total | number ｝｝',
      'foreign-syntax: ｛｛ total | number ｝｝',
      '{{ total | number }}',
    ],
    ['{ { total + 1 }}', 'foreign-syntax: { { total + 1 }}', '{{ total + 1 }}'],
    [inIf('{else}'), 'foreign-syntax: {else}', '{% else %}'],
    [inIf('{ else %}'), 'foreign-syntax: { else %}', '{% else %}'],
    [inIf('% else %}'), 'foreign-syntax: % else %}', '{% else %}'],
    [inIf('(% else %)'), 'foreign-syntax: (% else %)', '{% else %}'],
    [inIf('%else%'), 'foreign-syntax: %else%', '{% else %}'],
    [inIf('{％ elsif b ％}'), 'foreign-syntax: {％ elsif b ％}', '{% elsif b %}'],
    [inIf('{\u2060% else %}'), 'foreign-syntax: {\u2060% else %}', '{% else %}'],
    [inIf('{elsif b}'), 'foreign-syntax: {elsif b}'],
    ['{{ total }} | currency', 'suspicious: {{ total }} | currency'],
    ['{{ total }}|currency was paid', 'suspicious: {{ total }}|currency'],
    ["{{ due }} | date: 'short'", 'suspicious: {{ due }} | date'],
    ['{ total | currency }', 'suspicious: { total | currency'],
  ]) {
    it(`is reported in ${text}`, () =>
      expect(suggestionsOf(createBlockService(), text)).toEqual([[diagnostic, suggestion]]));
  }

  for (const text of [
    'Send {"a":{"id":{{ id }}}} to us',
    '{"a": {"b": {{ b }}, "id": {{ id }} }}',
    `{"a": {"long": "${'x'.repeat(200)}", "b": {"c": "d"}}}`,
    'td {width: 100%} th {width: {{ w }}%} @media print {p {top: 0}}',
    'function f() { if (a) b() } do { for (;;) {} } \\text{if x}',
    '{{ a }} \\}\\} \\{\\% else \\%\\}',
    '{{ a }}\n}}',
    '{{ name }} | Support | date and time, {{ id }} | date: {{ due }}',
    '| {{ name }} | number |',
    'Save 10% for members, or 20% if you pay now (5% else). :-}}',
  ]) {
    it(`is not seen in ${text}`, () => expect(createBlockService().check(text)).toEqual([]));
  }

  it('has no suggestion after a start marker that would take its end marker', () =>
    expect(suggestionsOf(createService(), '{{ a }, {{ b }')).toEqual([
      ['unclosed: {{ a }', '{{ a }}'],
      ['unclosed: {{ b }', undefined],
    ]));

  it('follows the delimiters', () => {
    const service = createService(withDelimiters('[[', ']]'));
    expect(suggestionsOf(service, '[[ a ]] ]] [ [1], [2]] [[ b ]')).toEqual([
      ['suspicious: [[ a ]] ]]', '[[ a ]]'],
      ['unclosed: [[ b ]', '[[ b ]]'],
    ]);
  });
});
