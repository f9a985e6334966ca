import fc from 'fast-check';
import {
  InterpolationCheckOptions,
  analyzeSnippet,
  withBlocks,
  withDelimiters,
} from '../public-api';
import { assertProperty } from '../testing/assert-property';
import { createFullService, createService } from '../testing/create-service';

describe('analyzeSnippet', () => {
  const variables = ['customer.name', 'vip', 'custom.*', 'order.items[].name'];
  const analyze = (text: string, options?: InterpolationCheckOptions) =>
    analyzeSnippet(createFullService(withBlocks()), text, { variables, ...options });

  describe('spans', () => {
    const spansOf = (text: string, options?: InterpolationCheckOptions) =>
      analyze(text, options).spans.map(
        ({ type, start, end }) => `${type} ${text.slice(start, end)}`,
      );

    it('has each placeholder and tag, and a comment as one span', () => {
      expect(spansOf('{% if a %}{{ b }}{% endif %}{% comment %}{{ c }}{% endcomment %}')).toEqual([
        'tag {% if a %}',
        'placeholder {{ b }}',
        'tag {% endif %}',
        'comment {% comment %}{{ c }}{% endcomment %}',
      ]);
    });

    for (const [text, spans] of [
      ['{{ a b }} {{ c }}', ['placeholder {{ a b }}', 'placeholder {{ c }}']],
      ['{{ a, {{ b }}', ['placeholder {{ a,', 'placeholder {{ b }}']],
      ['{{ a\nBye {{', ['placeholder {{ a', 'placeholder {{']],
      ['{% if a\n{{ b }}', ['tag {% if a', 'placeholder {{ b }}']],
      ['{{ a {% if b %}{{ c }}', ['placeholder {{ a', 'tag {% if b %}', 'placeholder {{ c }}']],
      ["{{ a | default:'x {{ b }}", ["placeholder {{ a | default:'x", 'placeholder {{ b }}']],
      ["{{ a | default:'{{ b }}' }}", ["placeholder {{ a | default:'{{ b }}' }}"]],
      ['{% comment %} a', ['comment {% comment %} a']],
      ['\\{\\{ a', []],
    ] as const) {
      it(`keeps the placeholders apart in ${JSON.stringify(text)}`, () => {
        expect(spansOf(text)).toEqual([...spans]);
      });
    }

    it('ends an unfinished placeholder with its paragraph in HTML', () => {
      expect(spansOf('<p>{{ a</p><p>{{ <b>b</b> }}</p>', { escape: 'html' })).toEqual([
        'placeholder {{ a',
        'placeholder {{ <b>b</b> }}',
      ]);
    });
  });

  describe('references', () => {
    const referencesOf = (text: string, options?: InterpolationCheckOptions) =>
      analyze(text, options).references.map(
        ({ path, start, end }) => `${path} at ${start}: ${text.slice(start, end)}`,
      );

    it('covers each path as it is written, but no string and no pipe', () => {
      expect(referencesOf("{{ date | date:'date' }}{{ a?.b + größe + a.b }}")).toEqual([
        'date at 3: date',
        'a.b at 27: a?.b',
        'größe at 34: größe',
        'a.b at 42: a.b',
      ]);
    });

    it('names the items of loops by their path in the context', () => {
      const text = '{% for a in a %}{% for t in a.tags %}{{ t.id }}{{ forloop.index }}';
      expect(referencesOf(text)).toEqual([
        'a at 12: a',
        'a[].tags at 28: a.tags',
        'a[].tags[].id at 40: t.id',
      ]);
    });

    it('finds the paths in tags, and in placeholders beside a broken one', () => {
      expect(referencesOf('{%- case c -%}{% when b, blank %}{{ x y }}{{ d')).toEqual([
        'c at 9: c',
        'b at 22: b',
        'd at 45: d',
      ]);
    });

    it('covers the whole placeholder if an editor has put markup inside it', () => {
      expect(referencesOf('{{ a.<b>b</b> }} &amp; {{ c }}', { escape: 'html' })).toEqual([
        'a.b at 0: {{ a.<b>b</b> }}',
        'c at 26: c',
      ]);
    });

    it('keeps its offsets after a link that an editor ended inside a placeholder', () => {
      const text = '<a href="https://a.example/">https://a.example/</a>{{ id }} and {{ name }}';
      expect(referencesOf(text, { escape: 'html' })[1]).toBe('name at 67: name');
    });
  });

  describe('completionsAt', () => {
    /** The caret is at `^`, or else at the end. */
    function completionsOf(marked: string, service = createFullService(withBlocks())) {
      const text = marked.replace('^', '');
      const found = analyzeSnippet(service, text, { variables }).completionsAt(
        `${marked}^`.indexOf('^'),
      );
      return (
        found && {
          replaced: text.slice(found.start, found.end),
          types: [...new Set(found.items.map(({ type }) => type))].join(),
          texts: found.items.map((item) => item.text),
        }
      );
    }

    for (const [text, replaced, types] of [
      ['Hi {{', '', 'variable'],
      ['{{ cus^tomer.x }}', 'customer.x', 'variable'],
      ['{{ cus^and more', 'cus', 'variable'],
      ['{{ a || b', 'b', 'variable'],
      ['{{ a | default:cu', 'cu', 'variable'],
      ['{{ a |upp', 'upp', 'pipe'],
      ['{{ a | default:„x“ | up', 'up', 'pipe'],
      ['{%- end', 'end', 'tag'],
      ['{% if a %}{% elif cu', 'cu', 'variable'],
      ['{% if a %}{% else if ', '', 'variable'],
      ['{% if a and not ^ %}', '', 'variable'],
      ['{% for item in ', '', 'variable'],
      ['{% for ite', 'ite', ''],
      ['{% endif ', '', ''],
      ['{% if a ', '', ''],
      ['{{ a + 1', '1', ''],
      ["{{ a | default:'x |", "'x |", ''],
    ]) {
      it(`offers ${types || 'nothing'} in ${text}`, () => {
        expect(completionsOf(text)).toEqual(jasmine.objectContaining({ replaced, types }));
      });
    }

    it('gives undefined in plain text, in a marker and in a comment', () => {
      for (const text of ['a |', '{{ a }}', '{^{ a }}', '{{ a\nb', '{% comment %}{{ ']) {
        expect(completionsOf(text)).withContext(text).toBeUndefined();
      }
    });

    it("offers a loop's variable first, and not in its else or after its end", () => {
      const loop = '{% for item in order.items %}';
      const outside = ['customer.name', 'vip', 'custom.*', 'order.items'];
      expect(completionsOf(`${loop}{{`)?.texts.slice(0, 6)).toEqual([
        'item.name',
        ...outside,
        'forloop.index',
      ]);
      expect(completionsOf(`${loop}{% else %}{{`)?.texts).toEqual(outside);
      expect(completionsOf(`${loop}{% endfor %}{{`)?.texts).toEqual(outside);
    });

    it('offers only what the features of the service allow', () => {
      const service = createService(withDelimiters('[[', ']]'));
      expect(completionsOf('[[ v', service)?.types).toBe('variable');
      expect(completionsOf('[[ a | ', service)?.texts).toEqual([]);
      expect(completionsOf('[[ a + ', service)?.texts).toEqual([]);
      expect(completionsOf('{% i', service)).toBeUndefined();
    });
  });

  it('reports what is wrong with its arguments as diagnostics', () => {
    const { diagnostics, spans } = analyze(5 as never);
    expect([diagnostics.map(({ code }) => code), spans]).toEqual([['syntax'], []]);
    expect(analyze(null as never).diagnostics).toEqual([]);
  });

  it('agrees with check, and gives ordered ranges inside the text, whatever is typed', () => {
    const service = createFullService(withBlocks());
    const pieces = fc.constantFrom(
      ...['{{', '}}', '{%', '%}', ' ', '\n', "'", '|', 'a.b', 'if ', 'for a in a', 'else', 'endif'],
      ...['comment', 'endcomment', 'when ', '<b>', '</p>', '<a href="', '">', '&nbsp;', '%7B%7B'],
    );
    const modes = fc.constantFrom(...(['none', 'html', 'url'] as const));
    const property = fc.property(fc.array(pieces, { maxLength: 25 }), modes, (parts, escape) => {
      const text = parts.join('');
      const analysis = analyzeSnippet(service, text, { escape, variables });
      const { diagnostics, spans, references } = analysis;
      const offsets = [0, ...spans.flatMap(({ start, end }) => [start, end]), text.length];
      const completions = [...text, ''].flatMap((_, at) => analysis.completionsAt(at) ?? []);
      const isInSpan = (range: { start: number }) =>
        spans.some(({ start, end }) => start <= range.start && range.start < end);
      return (
        JSON.stringify(diagnostics) ===
          JSON.stringify(service.check(text, { escape, variables })) &&
        offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0)) &&
        references.every(isInSpan) &&
        completions.every(({ start, end }) => start <= end && end <= text.length)
      );
    });
    expect(() => assertProperty(property, 1000)).not.toThrow();
  });
});
