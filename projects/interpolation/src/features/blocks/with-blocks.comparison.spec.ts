import fc from 'fast-check';
import { Liquid } from 'liquidjs';
import { assertProperty } from '../../testing/assert-property';
import { createBlockService } from '../../testing/create-service';

// We differ from Liquid on purpose for 0, empty text or an empty list as a condition, and for a tag
// that is alone on its line (see docs/liquid.md). So the generators below produce none of those.
const contexts = fc.record({
  yes: fc.boolean(),
  n: fc.integer({ min: 1, max: 4 }),
  s: fc.constantFrom('a', 'ab', 'c d'),
  maybe: fc.constantFrom(undefined, null, false, 'x'),
  xs: fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 }),
  items: fc.array(fc.record({ name: fc.constantFrom('Lamp', 'Rug') }), { maxLength: 3 }),
});

const test = fc.constantFrom(
  ...['yes', 'maybe', 'n > 2', 'n <= 1', "s == 'a'", "s != 'ab'", "s contains 'a'"],
  ...["xs contains 'b'", 'xs.size > 1', 'xs == empty', 'maybe == blank', 'maybe != nil'],
  ...["xs.first == 'a'", "x == 'a'", 'forloop.last', 's.size == 2'],
);
const condition = fc
  .tuple(fc.array(test, { minLength: 1, maxLength: 3 }), fc.constantFrom(' and ', ' or '))
  .map(([tests, joiner]) => tests.join(joiner));
const join = (pieces: unknown[]) => pieces.join('');
const tag = (...pieces: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(
      fc.constantFrom('{% ', '{%- ', '{%'),
      ...pieces.map((piece) => (typeof piece === 'string' ? fc.constant(piece) : piece)),
      fc.constantFrom(' %}', ' -%}', '%}'),
    )
    .map(join);

const { body } = fc.letrec<{ body: string; piece: string }>((tie) => {
  const inside = tie('body');
  const optional = (...all) => fc.option(fc.tuple(...all).map(join), { nil: '' });
  const block = (...all) => fc.tuple(...all).map(join);
  const otherwise = optional(tag('else'), inside);
  return {
    body: fc.array(tie('piece'), { maxLength: 3 }).map(join),
    piece: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        'a',
        ' b ',
        '.\n.',
        '{{ s }}',
        '{{ n }}',
        '{{ x }}',
        '{{ x.name }}',
        '{{ forloop.index }}',
        '{{ xs.last }}',
      ),
      block(
        tag('if ', condition),
        inside,
        optional(tag('elsif ', condition), inside),
        otherwise,
        tag('endif'),
      ),
      block(tag('unless ', condition), inside, otherwise, tag('endunless')),
      block(
        tag('case n'),
        tag('when 1, 2'),
        inside,
        optional(tag('when 3'), inside),
        otherwise,
        tag('endcase'),
      ),
      block(tag('for x in xs'), inside, otherwise, tag('endfor')),
      block(tag('for item in items'), fc.constant('{{ item.name }}'), inside, tag('endfor')),
      block(tag('comment'), fc.constant(' {{ s }} '), tag('endcomment')),
    ),
  };
});

describe('blocks compared with LiquidJS', () => {
  it('render the same text for generated snippets', () => {
    const [service, liquid] = [createBlockService(), new Liquid()];
    const property = fc.property(body, contexts, (inner, context) => {
      const text = `[${inner}]`;
      return service.interpolate(text, context) === liquid.parseAndRenderSync(text, context);
    });
    expect(() => assertProperty(property, 3000)).not.toThrow();
  });
});
