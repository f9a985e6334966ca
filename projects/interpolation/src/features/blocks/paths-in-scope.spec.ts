import { createBlockService } from '../../testing/create-service';

describe('a misspelt path in a loop', () => {
  const variables = ['customer.name', 'total', 'rows[].title', 'rows[].tags[].id', 'notes'];

  for (const [typed, corrected] of [
    ['row.titel', 'row.title'],
    ['rwo.title', 'row.title'],
    ['title', 'row.title'],
    ['tag.idd', 'tag.id'],
    ['customer.nmae', 'customer.name'],
    ['forlop.index', 'forloop.index'],
    ['item.title', undefined],
    ['row.total', undefined],
  ]) {
    it(`${typed} has the suggestion ${corrected}`, () => {
      const text = `{% for row in rows %}{% for tag in row.tags %}{{ ${typed} }}{% endfor %}{% endfor %}`;
      const found = createBlockService().check(text, { variables });
      expect(found.map(({ code, suggestion }) => [code, suggestion])).toEqual([
        ['unknown-variable', corrected && `{{ ${corrected} }}`],
      ]);
    });
  }

  it('is not corrected to a variable that the loop hides', () => {
    const text = '{% for customer in notes %}{{ name }}{% endfor %}';
    const [{ suggestion }] = createBlockService().check(text, { variables });
    expect(suggestion).toBeUndefined();
  });
});
