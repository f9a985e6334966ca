import { includeSnippet, ɵrenderWithAnswers } from '../../public-api';
import { createBlockService, errorOf, thrownDiagnostics } from '../../testing/create-service';

const STRICT = { strictConditions: true };
const CONTEXT = {
  none: null,
  nothing: '',
  no: false,
  zero: 0,
  name: 'Ada',
  tags: [],
  order: { isPaid: true, items: [{ price: 5 }, {}] },
};

function render(text: string, context: object = CONTEXT) {
  return createBlockService().interpolate(text, context, STRICT);
}

function expectMissing(text: string, path: string) {
  const { diagnostics } = errorOf(() => render(text));
  expect(diagnostics.map(({ code }) => code)).toEqual(['missing']);
  expect(diagnostics[0].message).toContain(`no value for "${path}"`);
}

describe('strictConditions', () => {
  for (const [condition, path] of [
    ['order.paid', 'order.paid'],
    ['none.paid', 'none.paid'],
    ['!gone', 'gone'],
    ['gone || name', 'gone'],
    ['name && gone', 'gone'],
    ['(gone | lowercase)', 'gone'],
    ["order['paid']", 'order.paid'],
    ["none == 'f'", 'none'],
    ["'f' != nothing", 'nothing'],
    ['none == gone', 'none'],
    ['name == gone', 'gone'],
    ['none > 5', 'none'],
    ['zero + none > 5', 'none'],
    ["(none | lowercase) == 'f'", 'none'],
    ['gone.size > 0', 'gone.size'],
    ['(none ?? gone) == 1', 'gone'],
  ]) {
    it(`rejects ${condition}, in a tag and before "?"`, () => {
      expectMissing(`{% if ${condition} %}y{% else %}n{% endif %}`, path);
      expectMissing(`{% if no %}{% elsif ${condition} %}y{% endif %}`, path);
      expectMissing(`{{ ${condition} ? 'y' : 'n' }}`, path);
    });
  }

  for (const [condition, expected] of [
    ['none', 'n'],
    ['nothing', 'n'],
    ['no', 'n'],
    ['zero', 'n'],
    ['(none | lowercase)', 'n'],
    ['none && none.paid', 'n'],
    ['name || gone', 'y'],
    ['gone != blank', 'n'],
    ['gone == empty', 'y'],
    ['nil == gone', 'y'],
    ['gone == null', 'y'],
    ["gone != '' && gone == 'f'", 'n'],
    ['(gone | default:false)', 'n'],
    ['(gone ?? 0) > 5', 'n'],
    ["(gone || 'f') == 'f'", 'y'],
  ]) {
    it(`decides ${condition}`, () => {
      expect(render(`{% if ${condition} %}y{% else %}n{% endif %}`)).toBe(expected);
      expect(render(`{{ ${condition} ? 'y' : 'n' }}`)).toBe(expected);
    });
  }

  it('covers unless, contains, case and loops', () => {
    expectMissing('{% unless gone %}y{% endunless %}', 'gone');
    expectMissing("{% if none contains 'a' %}y{% endif %}", 'none');
    expectMissing('{% if tags contains nothing %}y{% endif %}', 'nothing');
    expectMissing("{% case nothing %}{% when 'a' %}y{% else %}n{% endcase %}", 'nothing');
    expectMissing('{% case name %}{% when gone %}y{% else %}n{% endcase %}', 'gone');
    expectMissing('{% for x in gone %}{% else %}n{% endfor %}', 'gone');
    expect(render("{% if tags contains 'a' %}y{% else %}n{% endif %}")).toBe('n');
    expect(render('{% for x in none %}{% else %}n{% endfor %}')).toBe('n');
  });

  it('accepts a case that has a branch for no value, wherever that branch is', () => {
    for (const choice of ['blank', 'nil', "''"]) {
      const text = `{% case gone %}{% when 'a' %}a{% when ${choice} %}b{% endcase %}`;
      expect(render(text)).toBe('b');
    }
  });

  it('names the item of a loop, and shows the test as the author would write it', () => {
    const text = '{% for item in order.items %}{% if item.price > 1 %}y{% endif %}{% endfor %}';
    expect(errorOf(() => render(text)).diagnostics[0].message).toMatch(
      /"order.items\[1\].price".* item.price != blank/,
    );
  });

  it('ignores conditions that are not reached, and values that are only printed', () => {
    expect(render('{% if name %}y{% elsif gone %}{% if lost %}{% endif %}{% endif %}')).toBe('y');
    expect(render("{{ gone }}{{ gone || 'x' }} {{ gone == 1 }} {{ !gone }}")).toBe('x false true');
  });

  it('reports every condition, together with the missing values of missing: throw', () => {
    const text = '{% if a %}{% endif %}{{ b }}{{ c ? 1 : 2 }}';
    const options = { ...STRICT, missing: 'throw' } as const;
    expect(
      thrownDiagnostics(text, () => createBlockService().interpolate(text, {}, options)),
    ).toEqual(['missing: {% if a %}', 'missing: {{ b }}', 'missing: {{ c ? 1 : 2 }}']);
  });

  it('applies to an included snippet, to parts, and only to the call that asks for it', () => {
    const service = createBlockService();
    const text = '{% if gone %}y{% else %}n{% endif %}';
    const context = { footer: includeSnippet(service.compile(text)) };
    expect(thrownDiagnostics('a {{ footer }}', (outer) => render(outer, context))).toEqual([
      'missing: {{ footer }}',
    ]);
    expect(() => service.compile(text, STRICT).toParts({})).toThrowError(/"gone"/);
    expect(service.interpolate(text, {})).toBe('n');
  });

  it('exempts questions in the editor parts, but not in an automatic reply', () => {
    const text = "{% if ask.a or ask.b == 'x' %}y{% endif %}{% for s in ask.steps %}{% endfor %}";
    const inEditor = (source: string) =>
      ɵrenderWithAnswers(createBlockService().compile(source, STRICT), {}, new Map()).error;
    expect(inEditor(text)).toBeUndefined();
    expect(inEditor('{% if ask.a or gone %}{% endif %}')?.message).toContain('"gone"');
    expect(() => render(text)).toThrowError(/"ask.a"/);
  });
});
