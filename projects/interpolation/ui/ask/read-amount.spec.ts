import { readAmount } from './read-amount';

describe('a typed amount', () => {
  for (const [meant, ...spellings] of [
    [12.5, '12.5', '12,5', '12,50', '€ 12,50', '12.50$', '+12.5', '１２．５'],
    [1250, '1250', '1 250', '1\u202f250', "1'250", '1.250,00', '1.250,-', '1250.'],
    [1250.5, '1.250,50', '1,250.50', '1 250,5', '1250.500'],
    [1250000, '1,250,000', '1.250.000', '12,50,000'],
    [0.999, '0,999', '.999'],
    [-12.5, '-12,5', '− €12.50'],
  ] as [number, ...string[]][]) {
    it(`is ${meant} in each of its spellings`, () =>
      expect(spellings.map(readAmount)).toEqual(spellings.map(() => meant)));
  }

  it('is refused where it has two meanings, or none', () => {
    const refused = [
      '1.250',
      '1,250',
      '-12,500',
      '1.2.3',
      '1,250,50',
      '12 50',
      '1.250 000',
      '5k',
      '1e3',
      '.',
      '1'.repeat(16),
    ];
    expect(refused.filter((typed) => readAmount(typed) !== undefined)).toEqual([]);
  });
});
