import { isAmbiguousAmount, parseAmount } from './parse-amount';

describe('a typed amount', () => {
  for (const [meant, ...spellings] of [
    [12.5, '12.5', '12,5', '12,50', '€ 12,50', '12.50$', '+12.5', '１２．５'],
    [1250, '1250', '1 250', '1\u202f250', "1'250", '1.250,00', '1.250,-', '1250.'],
    [1250.5, '1.250,50', '1,250.50', '1 250,5', '1250.500'],
    [1250000, '1,250,000', '1.250.000', '12,50,000'],
    [0.999, '0,999', '.999'],
    [-12.5, '-12,5', '− €12.50'],
  ] as [number, ...string[]][]) {
    it(`is ${meant} in every notation`, () =>
      expect(spellings.map(parseAmount)).toEqual(spellings.map(() => meant)));
  }

  it('may have a currency before or after it', () => {
    const before = [
      'EUR 12.50',
      'usd12.50',
      'US$ 12.50',
      'R$12,50',
      'Fr. 12.50',
      'Rs.12.50',
      '₨12.50',
    ];
    const after = [
      '12.50 EUR',
      '12,50eur',
      '12,50 zł',
      '12,50 kr.',
      '12.5円',
      '12.50 euros',
      '$12.50 USD',
    ];
    expect([...before, ...after].filter((typed) => parseAmount(typed) !== 12.5)).toEqual([]);
    expect(['EUR -5', '-EUR 5', '-5 EUR', '€-5'].map(parseAmount)).toEqual([-5, -5, -5, -5]);
    expect(["CHF 1'250.-", '1 250 Kč', '$.50'].map(parseAmount)).toEqual([1250, 1250, 0.5]);
  });

  it('is rejected with a word that is not a currency, or with a currency between its digits', () => {
    const refused = ['abc', 'EUR', '5 mio', '5k€', '5 M$', '50¢', '50 cents', '12€50', '12 EUR 50'];
    expect(refused.filter((typed) => parseAmount(typed) !== undefined)).toEqual([]);
    expect(refused.filter(isAmbiguousAmount)).toEqual([]);
  });

  it('is still ambiguous when it has a currency', () => {
    for (const typed of ['1.250 EUR', '-$1,250']) {
      expect([parseAmount(typed), isAmbiguousAmount(typed)]).toEqual([undefined, true]);
    }
  });

  it('is rejected when it is ambiguous or not a number', () => {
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
    expect(refused.filter((typed) => parseAmount(typed) !== undefined)).toEqual([]);
  });

  it('may have the digits and separators of any script', () => {
    const spellings = [
      '١٢٥٠٫٥',
      '١٬٢٥٠٫٥٠',
      '۱۲۵۰٫۵ ریال',
      '१,२५०.५',
      '１，２５０．５円',
      '1250。5',
      '\u200f1250.5\u200e',
    ];
    expect(spellings.map(parseAmount)).toEqual(spellings.map(() => 1250.5));
    expect(parseAmount('٩٠')).toBe(90);
  });
});
