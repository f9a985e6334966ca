import { Parser } from '@angular/compiler';
import { computed } from '@angular/core';
import {
  standardPipes,
  withBlocks,
  withDelimiters,
  withExpressions,
  withLimits,
  withPipes,
} from '../../public-api';
import {
  createBlockService,
  createService,
  expectError,
  formatDiagnostic,
  suggestionsOf,
  thrownDiagnostics,
} from '../../testing/create-service';

const context = {
  n: 2,
  zero: 0,
  s: 'on hold',
  none: [],
  xs: ['a', 'b'],
  set: new Set([1, 2]),
  record: {},
  map: new Map(),
  text: '',
  long: '1'.repeat(200),
  symbol: Symbol(),
  size: { size: 'XL' },
  order: { items: [{ name: 'Lamp', tags: ['x', null] }, { tags: [] }] },
};

describe('withBlocks', () => {
  const render = (text, escape?) => createBlockService().interpolate(text, context, { escape });

  for (const [condition, isMet] of [
    ['zero or none or missing', false],
    ['not n == 1', true],
    ["not xs contains 'a' and n", false],
    ['not (zero and n) and not zero', true],
    ['(zero and n) or n', true],
    ['zero && n || n', true],
    ["s contains 'n\u00a0h' and set contains 2", true],
    ['s contains missing', false],
    ['none == empty and missing == blank and zero != blank and missing == nil', true],
    ["xs.first == 'a' and set.last == 2 and s.size == 7 and size.size == 'XL'", true],
    ["n <> 1 and n ≥ 2 and s != 'a and b or not c'", true],
    ["(s | uppercase) == 'ON HOLD'", true],
    ["s == '%}'", false],
    ['blank == record and order != blank and map == empty and none == text', true],
    ['map or long == n or symbol == n', false],
  ] as const) {
    it(`evaluates ${condition} as ${isMet}`, () => {
      expect(render(`{% if ${condition} %}true{% else %}false{% endif %}`)).toBe(`${isMet}`);
      expect(render(`{% unless ${condition} %}false{% else %}true{% endunless %}`)).toBe(
        `${isMet}`,
      );
    });
  }

  for (const [text, expected] of [
    ['{% if zero %}a{% elif none %}b{% else if n %}c{% endif %}', 'c'],
    ["{% case n %} {% when 1 or '2' %}a{% when 2 %}b{% endcase %}", 'a'],
    ['{% case missing %}{% when 1 %}a{% when blank %}b{% endcase %}', 'b'],
    [
      '{% for x in set %}{{ x }}/{{ forloop.length }}{% unless forloop.last %},{% endunless %}{% endfor %}',
      '1/2,2/2',
    ],
    [
      '{% for x in xs %}{% for x in set %}{{ x }}{% endfor %}{{ x }}{{ forloop.index }}{% endfor %}',
      '12a112b2',
    ],
    ['{% for x in xs %}{% if forloop.first %}First {% endif %}{{ x }}{% endfor %}', 'First ab'],
    ['{% for x in (none or xs) %}{{ x }}{% endfor %}{{ set.size }}', 'ab2'],
    ['a{% comment %} {{ broken {% if %} {% endcomment %}b', 'ab'],
    ['a\r\n  {% comment %}x\ny{% endcomment %}\r\nb', 'a\r\nb'],
    ['{% if n %}\n\t{% if n %} {% if n %}\na\n{% endif %}{% endif %}\n{% endif %}', 'a\n'],
    ['{{ n }} {% if n %}\na{% endif %}\nb', '2 \na\nb'],
    ['a \n {%- if n -%}\n b {% endif -%} c', 'ab c'],
    ["\\{\\% if \\%\\} {{ '{% x %}' }} 100%}", '{% if %} {% x %} 100%}'],
  ]) {
    it(`renders ${JSON.stringify(text)}`, () => expect(render(text)).toBe(expected));
  }

  for (const [text, expected] of [
    [
      '<p>{<b>% if <a href="http://xs.size">xs.size</a> &gt; 1 %}</b>a{% endif %}</p>',
      '<p><b></b>a</p>',
    ],
    [
      '<p><strong>{% if zero %}</strong><br></p><p>a</p><p>{% else %}</p><p>b</p><p>{% endif %}</p>',
      '<p>b</p>',
    ],
    [`{% unless s contains '<a href="http://a.b">a.b</a>' %}a{% endunless %}`, 'a'],
    ['<p>{% if zero %}</p><p>a{% endif %}b</p>', '<p>b</p>'],
    ['<p>a<br>{% for x in xs %}<br>{{ x }}<br>{% endfor %}<br>c</p>', '<p>a<br>a<br>b<br>c</p>'],
    [
      '<table><tr><td>{% for x in xs %}</td><td><p></p></td></tr><tr><td>{{ x }}</td></tr><tr><td></td><td>{% endfor %}</td></tr></table>',
      '<table><tr><td>a</td></tr><tr><td>b</td></tr></table>',
    ],
    ['<p>{% case n %}</p><p>{% when 2 %}</p><p>a</p><p>{% endcase %}</p>', '<p>a</p>'],
    ['<p>{% comment %}</p><p><img src="{{ a b }}"></p><p>{% endcomment %}</p><p>a</p>', '<p>a</p>'],
    ['{% for x in xs %}<a href="/{{ x }}/{{ n }}">{% endfor %}', '<a href="/a/2"><a href="/b/2">'],
  ]) {
    it(`renders the markup ${text}`, () => expect(render(text, 'html')).toBe(expected));
  }

  for (const [text, escape, expected] of [
    ['<a href="{% if n %}/a{% endif %}">', 'html', 'unsafe-position: {% if n %}'],
    ['<a {% if n %}download{% endif %}>', 'html', 'unsafe-position: {% if n %}'],
    ['<a title="{% if n %}" lang="{% endif %}">', 'html', 'unsafe-position: {% endif %}'],
    ['{% if n %}<script>{% endif %}', 'html', 'unsafe-position: {% endif %}'],
    ['< {%- if n %}{% endif %}{{ s }}', 'html', 'unsafe-position: {%- if n %}'],
    ['<textarea>{% if n %}{% endif %}</textarea>', 'html', 'unsafe-position: {% if n %}'],
    ['/a{% if n %}b{% endif %}', 'url', 'unsafe-position: {% if n %}'],
  ]) {
    it(`rejects a tag in an unsafe position in ${text}`, () =>
      expect(thrownDiagnostics(text, () => render(text, escape))[0]).toBe(expected));
  }

  for (const [text, expected, words, suggestion] of [
    ['{% if n %}', 'syntax: {% if n %}', 'This {% if %} has no {% endif %}'],
    ['{% endfor %}', 'syntax: {% endfor %}', 'no {% for %} before it'],
    ['{% if n %}{% for x in xs %}{% endif %}{% endfor %}', 'syntax: {% endif %}', 'still open'],
    ['{% if n %}{% else %}{% elsif n %}{% endif %}', 'syntax: {% elsif n %}', 'must be the last'],
    ['{% if n }} a {% endif %}', 'syntax: {% if n }} a {% endif %}', 'not closed'],
    ['50 {% off', 'syntax: {%', 'not closed'],
    ['{% if %}{% endif %}', 'syntax: {% if %}', 'not complete'],
    ['{% if n = 1 %}{% endif %}', 'syntax: {% if n = 1 %}', '"=="'],
    ['{% if {{ n }} %}{% endif %}', 'syntax: {% if {{ n }} %}', 'without braces'],
    ['{% if n %}{% else n %}{% endif %}', 'syntax: {% else n %}', 'Nothing may follow'],
    ['{% case n %}a{% when 1 %}{% endcase %}', 'syntax: {% case n %}', 'first {% when %}'],
    ["{% if 'a' in xs %}{% endif %}", "unsupported: {% if 'a' in xs %}", 'contains'],
    ['{% if f() %}{% endif %}', 'unsupported: {% if f() %}', 'cannot call'],
    [
      '{% for x in xs limit:1 %}{% endfor %}',
      'unsupported: {% for x in xs limit:1 %}',
      'whole list',
    ],
    ['{% for x in (1..3) %}{% endfor %}', 'unsupported: {% for x in (1..3) %}', 'whole list'],
    [
      '{% for x in xs %}{{ forloop.index0 }}{% endfor %}',
      'unsupported: {{ forloop.index0 }}',
      'forloop.index,',
    ],
    ['{% if n %}{%- end if %}', 'unsupported: {%- end if %}', '"endif"', '{%- endif %}'],
    [
      '{% if n %}{% elseif n %}{% endif %}',
      'unsupported: {% elseif n %}',
      '"elsif"',
      '{% elsif n %}',
    ],
    ['{{#if n}}', 'syntax: {{#if n}}', 'Write {% if n %}'],
    ['{{#each xs}}', 'syntax: {{#each xs}}', 'Write {% for item in xs %}'],
    ['{% for forloop in xs %}{% endfor %}', 'unsupported: {% for forloop in xs %}', 'reserved'],
    ['{% for x in f() %}{% endfor %}', 'unsupported: {% for x in f() %}', 'cannot call'],
    ['{% case n %}{% when f() %}{% endcase %}', 'unsupported: {% when f() %}', 'cannot call'],
    ['{% if a instanceof b %}{% endif %}', 'unsupported: {% if a instanceof b %}', '"instanceof"'],
    [
      `{% if ${'a'.repeat(1001)} %}{% endif %}`,
      `limit: {% if ${'a'.repeat(1001)} %}`,
      'maxExpressionLength',
    ],
    ['{% each x in xs %}', 'unsupported: {% each x in xs %}', '"for"'],
    ['{{#items}}', 'syntax: {{#items}}', '{% for item in list %}'],
    ['{{> footer}}', 'syntax: {{> footer}}', 'no partials'],
    ['{{{ a }}}', 'syntax: {{{ a }}}', 'Triple braces', '{{ a }}'],
    ['{%customer.name%}', 'unsupported: {%customer.name%}', 'a variable', '{{ customer.name }}'],
    [
      "{{ s | replace: 'a', 'b' }}",
      "unknown-pipe: {{ s | replace: 'a', 'b' }}",
      'no pipe "replace"',
    ],
    [
      "{% if (s | replace: 'a', 'b') %}{% endif %}",
      "unknown-pipe: {% if (s | replace: 'a', 'b') %}",
      'no pipe "replace"',
    ],
    ['{{/each}}', 'syntax: {{/each}}', 'Write {% endfor %}'],
    ["{% if s == 'a' or 'b' %}{% endif %}", "suspicious: {% if s == 'a' or 'b' %}", 'always true'],
  ]) {
    it(`explains the problem in ${text}`, () => {
      const found = createBlockService().check(text);
      expect(
        found.map((each) => [formatDiagnostic(text, each), each.message, each.suggestion]),
      ).toEqual([[expected, jasmine.stringContaining(words), suggestion]]);
    });
  }

  it('keeps the HTML formatting of the original text in a suggested tag', () => {
    const text = '{{#if <b>n</b>}} {% <i>a.b</i> %}';
    expect(suggestionsOf(createBlockService(), text, { escape: 'html' })).toEqual([
      ['syntax: {{#if <b>n</b>}}', '<b>{% if n %}</b>'],
      ['unsupported: {% <i>a.b</i> %}', undefined],
    ]);
  });

  it('names a missing value by the loop variable when the list comes from a pipe', () => {
    const compiled = createService(
      withExpressions(),
      withPipes({ same: (list) => list }),
      withBlocks({ maxSteps: Infinity }),
    ).compile('{% for x in xs | same %}{{ x.name }}{% endfor %}');
    expect(compiled.placeholders.flatMap(({ paths }) => paths)).toEqual(['xs']);
    expect(compiled.toParts(context)[0]).toEqual(jasmine.objectContaining({ paths: ['x.name'] }));
  });

  it('does not suggest a for tag for {{#each}} when the names inside would also need "item."', () => {
    const text = '{{#each xs}}{{ name }}{{/each}}';
    const service = createBlockService();
    expect(suggestionsOf(service, text)[0]).toEqual(['syntax: {{#each xs}}', undefined]);
    expect(service.check(text)[0].message).toContain('"item."');
  });

  it('reports missing values in loops by their full path, and lists the paths that tags read', () => {
    const text =
      '{% for i in order.items %}{{ i.name }}{% for t in i.tags %}{{ t }}{{ forloop.last }}{% endfor %}{% endfor %}{{ i }}';
    const compiled = createBlockService().compile(text);
    const paths = compiled
      .toParts(context)
      .flatMap((part) => (part.type === 'missing' ? part.paths : []));
    expect(paths).toEqual(['order.items[0].tags[1]', 'order.items[1].name', 'i']);
    expect(compiled.placeholders.flatMap((each) => each.paths)).toEqual([
      'order.items',
      'order.items[].name',
      'order.items[].tags',
      'order.items[].tags[]',
      'i',
    ]);
  });

  it('checks the variables in tags and loops, and keeps the loop variable in suggestions', () => {
    const variables = ['vip', 'tags', 'custom.*', 'order.items[].name', 'order.items[].tags[].id'];
    const check = (text) => suggestionsOf(createBlockService(), text, { variables });
    const fine = `{% if !vip or tags.size > 1 or vip == blank %}{{ order.items.first.name }}{% endif %}
      {% for i in order.items %}{% for t in i.tags %}{{ t.id + forloop.index }}{% endfor %}{% endfor %}
      {% for t in tags %}{{ t }}{% endfor %}{% for c in custom.list %}{{ c.a }}{% endfor %}
      {% comment %}#{a.b} {{ no }}{% endcomment %}`;
    expect(check(fine)).toEqual([]);
    expect(check('{% if vpi -%}{% endif %}')).toEqual([
      ['unknown-variable: {% if vpi -%}', '{% if vip -%}'],
    ]);
    expect(
      check('{% for i in order.items %}{{ i.nmae }}{% else %}{{ i.name }}{% endfor %}'),
    ).toEqual([
      ['unknown-variable: {{ i.nmae }}', '{{ i.name }}'],
      ['unknown-variable: {{ i.name }}', undefined],
    ]);
  });

  it('parses each distinct condition only once', () => {
    const parse = spyOn(Parser.prototype, 'parseInterpolation').and.callThrough();
    const service = createBlockService();
    for (const text of ['{% if a and b %}{% endif %}', '{% unless a and b %}{% endunless %}']) {
      service.interpolate(text);
    }
    expect(
      parse.calls
        .allArgs()
        .map(([input]) => input)
        .filter((input) => input.includes('a')),
    ).toEqual(['{{a && b}}']);
  });

  it('counts tags towards maxPlaceholders, and enforces maxNesting and maxSteps', () => {
    const renderWith =
      (...features) =>
      (text) =>
        createService(...features).interpolate(text, context);
    const nested = (depth) => '{% if n %}'.repeat(depth) + '{% endif %}'.repeat(depth);
    expect(render(nested(32))).toBe('');
    expectError(nested(33), renderWith(withBlocks()), 'maxNesting', 'limit at 320: {% if n %}');
    const renderThree = renderWith(withBlocks(), withLimits({ maxPlaceholders: 3 }));
    expectError(nested(2), renderThree, 'maxPlaceholders', 'limit at 31: {% endif %}');
    // This loop takes six steps: two tags, two iterations and two placeholders.
    const loop = '{% for x in xs %}{{ x }}{% endfor %}';
    expect(createService(withBlocks({ maxSteps: 6 })).interpolate(loop, context)).toBe('ab');
    expectError(
      loop,
      renderWith(withBlocks({ maxSteps: 5 })),
      'maxSteps',
      'limit: {% for x in xs %}',
    );
    expect(() => withBlocks({ maxSteps: -1 })).toThrowError(/maxSteps/);
  });

  it('suggests the variable of the innermost loop in place of "this"', () => {
    const text =
      "{% for a in xs %}{% for b in a %}{{ this }}{% else %}{{ this.x | default:'this' }}{% endfor %}{% endfor %}{{ this.y }}";
    expect(suggestionsOf(createBlockService(), text)).toEqual([
      ['unsupported: {{ this }}', '{{ b }}'],
      ["unsupported: {{ this.x | default:'this' }}", "{{ a.x | default:'this' }}"],
      ['unsupported: {{ this.y }}', '{{ y }}'],
    ]);
  });

  for (const test of ['xs contains x', 'xs == copy', 'set contains x', 'set.last', 'xs | list']) {
    it(`counts the items that "${test}" visits in a loop towards maxSteps`, () => {
      const text = `{% for x in xs %}{% if ${test} %}y{% endif %}{% endfor %}`;
      const renderFor = (length) => {
        const xs = Array.from({ length }, (_, index) => index + 1);
        return createBlockService().interpolate(text, { xs, copy: [...xs], set: new Set(xs) });
      };
      expect(renderFor(1000)).toBe('y'.repeat(1000));
      expectError(text, () => renderFor(50_000), 'maxSteps', `limit: {% if ${test} %}`);
    });
  }

  it('reads the size and the first item of a Set without reading its other items', () => {
    let reads = 0;
    const item = computed(() => reads++);
    const text = '{{ set.size }} {{ set.length }} {{ set.first }}';
    expect(createBlockService().interpolate(text, { set: new Set(['a', item]) })).toBe('2 2 a');
    expect(reads).toBe(0);
  });

  it('reports an error inside a loop once, not once per iteration', () => {
    const text = '{% for x in xs %}{{ x | number }}{% endfor %}';
    expect(thrownDiagnostics(text, render)).toEqual(['render: {{ x | number }}']);
  });

  it('rejects {% and %} as the delimiters of placeholders', () => {
    const [{ code, start, message }] = createService(
      withBlocks(),
      withDelimiters('{%', '%}'),
    ).check('a');
    expect([code, start]).toEqual(['unsupported', 0]);
    expect(message).toContain('withDelimiters');
  });

  it('works with other delimiters, in any order of features', () => {
    const service = createService(
      withDelimiters('[[', ']]'),
      withBlocks(),
      withPipes(standardPipes),
    );
    expect(service.interpolate('{% if (s | uppercase) %}[[ n ]]{% endif %}', context)).toBe('2');
  });

  it('calls a tag a tag in a message, but leaves the names in it as they are', () => {
    const messageFor = (condition) =>
      createBlockService().check(`{% if ${condition} %}{% endif %}`)[0].message;
    expect(messageFor('a | placeholder')).toContain('There is no pipe "placeholder"');
    expect(messageFor('placeholder()')).toContain(
      'A tag can only read a value, so it cannot call "placeholder()"',
    );
  });
});
