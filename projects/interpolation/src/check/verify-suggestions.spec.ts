import fc from 'fast-check';
import { InterpolationDiagnostic } from '../public-api';
import { assertProperty } from '../testing/assert-property';
import { createBlockService, createService } from '../testing/create-service';

const variables = [
  'customer.firstName',
  'order.total',
  'order.paid',
  'order.items[].name',
  { path: 'ticket.status', values: ['open', 'solved'] },
  'ask.*',
];
const context = {
  customer: { firstName: 'Ada' },
  order: { total: 5, paid: true, items: [{ name: 'Lamp' }] },
  ticket: { status: 'open' },
};

const PATHS = ['{{ customer.firstName }}', '{{order.total}}', '{{ ask.reason }}'];
const OPT_IN = [
  '{{ order.total | currency }}',
  "{{ customer.firstName | default:'there' | uppercase }}",
  "{% if ticket.status == 'open' %}Open{% else %}Done{% endif %}",
  '{% unless order.paid %}Due{% endunless %}',
  '{% for item in order.items %}{{ item.name }}{% endfor %}',
];

/** The slips of an author, each as a function of the text before and after a place. */
const SLIPS: ((before: string, after: string) => string)[] = [
  (before, after) => before + after.slice(1),
  (before, after) => before + after.slice(2),
  (before, after) => before + after.charAt(0) + after,
  (before, after) => before + after.charAt(1) + after.charAt(0) + after.slice(2),
  (before, after) => `${before} ${after}`,
  (before, after) => `${before}\u200b${after}`,
  (before, after) => before + after.replace('{', '｛'),
  (before, after) => before + after.replace('}}', '}'),
  (before, after) => before + after.replaceAll('%', ''),
];

/** Generates a sound snippet with one slip in it. */
function damagedSnippets(pieces: string[]) {
  const sound = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 });
  return fc.tuple(sound, fc.constantFrom(...SLIPS), fc.nat()).map(([chosen, slip, place]) => {
    const text = `Hi ${chosen.join(', and ')} today.`;
    return slip(text.slice(0, place % text.length), text.slice(place % text.length));
  });
}

/** Applies all suggestions, and returns the new text with the range of each. */
function applySuggestions(text: string, diagnostics: InterpolationDiagnostic[]) {
  let [fixed, from] = ['', 0];
  const places: [number, number][] = [];
  for (const { start, end, suggestion } of diagnostics) {
    if (suggestion === undefined || start < from) continue;
    fixed += text.slice(from, start) + suggestion;
    places.push([fixed.length - suggestion.length, fixed.length]);
    from = end;
  }
  return { fixed: fixed + text.slice(from), places };
}

describe('a suggestion for a damaged snippet', () => {
  for (const [name, create, pieces] of [
    ['the default grammar', createService, PATHS],
    ['blocks and pipes', createBlockService, [...PATHS, ...OPT_IN]],
  ] as const) {
    it(`leaves no diagnostic at its place and no syntax as text, with ${name}`, () => {
      const service = create();
      let repaired = 0;
      const property = fc.property(damagedSnippets([...pieces]), (text) => {
        const { fixed, places } = applySuggestions(text, service.check(text, { variables }));
        if (!places.length) return true;
        const left = service.check(fixed, { variables });
        if (left.length) {
          return places.every(([from, to]) =>
            left.every(({ start, end }) => end <= from || start >= to),
          );
        }
        repaired++;
        return !/[{}｛|%]/.test(service.interpolate(fixed, context));
      });
      const runs = assertProperty(property, 3000);
      expect(repaired / runs).toBeGreaterThan(1 / 6);
    });

    it(`replaces nothing but the mistaken placeholder or tag, with ${name}`, () => {
      const service = create();
      const property = fc.property(damagedSnippets([...pieces]), (text) => {
        const replaced = service
          .check(text, { variables })
          .filter(({ suggestion }) => suggestion !== undefined)
          .map(({ start, end }) => text.slice(start, end));
        // These are the words of the text around the placeholders and tags.
        expect(replaced.filter((each) => /Hi |, and |today|Open|Done|Due/.test(each))).toEqual([]);
      });
      assertProperty(property, 3000);
    });
  }
});

describe('the suggestion for a missing brace', () => {
  it('leaves the formatted text before the next placeholder alone', () => {
    const text =
      '<p>Hi {{ name },</p><ul><li><a href="/help">Help</a> for <b>{{ id }}</b></li></ul>';
    const diagnostics = createService().check(text, { escape: 'html' });
    expect(applySuggestions(text, diagnostics)).toEqual({
      fixed: text.replace('name }', 'name }}'),
      places: [[6, 16]],
    });
  });
});
