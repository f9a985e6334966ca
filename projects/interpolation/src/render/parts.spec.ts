import { createFullService } from '../testing/create-service';

describe('placeholders and parts', () => {
  it('lists the expression, paths and position of each placeholder', () => {
    const text = 'A {{\u200b a.b }}{{ (c?.d!.e)[f.g].h | default:a.b }}';
    const { source, placeholders } = createFullService().compile(text);
    expect(source).toBe(text);
    expect(placeholders).toEqual([
      { expression: 'a.b', paths: ['a.b'], start: 2, end: 12 },
      {
        expression: '(c?.d!.e)[f.g].h | default:a.b',
        paths: ['c.d.e', 'f.g', 'a.b'],
        start: 12,
        end: 48,
      },
    ]);
  });

  it('returns separate parts for text, values and missing values', () => {
    const compiled = createFullService().compile('Hi {{a}}{{b}}');
    const [a, b] = compiled.placeholders;
    expect(compiled.toParts({ a: 0 })).toEqual([
      { type: 'text', text: 'Hi ' },
      { type: 'value', text: '0', placeholder: a },
      { type: 'missing', text: '', placeholder: b, paths: ['b'] },
    ]);
  });

  const typeOf = (expression) =>
    createFullService().compile(`{{ ${expression} }}`).toParts({ n: 1, empty: '', o: {} })[0].type;

  for (const expression of [
    `none | default:''`,
    `none | default:'' | uppercase`,
    `n === 1 ? '' : 's'`,
    `(empty || '')`,
    `none ?? ''`,
    `'' + ''`,
  ]) {
    it(`treats ${expression} as a value, because the author wrote the empty string`, () =>
      expect(typeOf(expression)).toBe('value'));
  }

  for (const expression of [
    'empty',
    'o',
    `none | default:empty`,
    `n === 1 ? none : ''`,
    `empty ?? ''`,
    `'' || none`,
    `none + ''`,
    `none | currency:'EUR':''`,
  ]) {
    it(`treats ${expression} as a missing value`, () => expect(typeOf(expression)).toBe('missing'));
  }
});
