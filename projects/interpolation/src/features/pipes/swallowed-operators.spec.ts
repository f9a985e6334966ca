import { createBlockService, errorOf } from '../../testing/create-service';

describe("an operator after a pipe's argument", () => {
  const messagesOf = (text: string) =>
    createBlockService()
      .check(text)
      .map(({ message }) => message);

  for (const expression of [
    'cents | default:0 / 100 | currency',
    'count | default:1 * price',
    'total | default:0 - discount + fee',
    'total | default:-1 + fee',
    "total | default:'0' + fee",
    "name | default:'there' + ','",
    "name | default:'' + suffix",
    "total | currency:'EUR' + ' net'",
    'n | default:0 > 1',
    'n | default:minimum > 1',
    'paid | default:false && shipped',
    "paid | default:false ? 'a' : 'b'",
    'placed | daysUntil:today <= 30',
    'placed | daysUntil:today > 1 && vip',
    "placed | daysUntil:today <= 30 ? 'new' : 'old'",
    'placed | daysUntil:today / 7',
    'placed | addDays:days < today',
  ]) {
    it(`is reported in ${expression}`, () => {
      for (const text of [`{{ ${expression} }}`, `{% if ${expression} %}y{% endif %}`]) {
        expect(messagesOf(text))
          .withContext(text)
          .toContain(jasmine.stringContaining('Add brackets, as in (n'));
      }
    });
  }

  it('also shows the brackets for a default that is calculated on purpose', () => {
    expect(messagesOf('{{ fee | default:0.1 * total }}')[0]).toContain('default:(0.1 * total)');
  });

  for (const expression of [
    '(cents | default:0) / 100',
    'fee | default:(5 + extra)',
    'fee | default:-1',
    'fee | default:total * 0.1',
    "name | default:'Dear ' + title",
    "name | default:nick || 'you'",
    'due | addDays:7 * weeks',
    'due | addDays:vip == true ? 1 : 5',
    "due | daysUntil:year + '-12-31'",
    "total | currency:country == 'UK' ? 'GBP' : 'EUR'",
  ]) {
    it(`is accepted in ${expression}`, () => expect(messagesOf(`{{ ${expression} }}`)).toEqual([]));
  }

  it('makes the render error say to add brackets', () => {
    const context = { placed: '2025-03-01', today: '2025-03-05' };
    for (const argument of ['today <= 30', 'today > placed']) {
      const text = `{% if placed | daysUntil:${argument} %}y{% endif %}`;
      const error = errorOf(() => createBlockService().interpolate(text, context));
      expect(error.diagnostics[0].message).toContain('Add brackets');
    }
  });
});
