import { itPassesCase } from '../../testing/example-case';

describe('operators on typical back-end data, such as numbers in strings', () => {
  const features = ['pipes', 'expressions'] as ['pipes', 'expressions'];
  const context = {
    net: '40',
    ship: '5',
    cents: 1999n,
    zero: { $decimal: '0.00' },
    fee: { $decimal: '4.90' },
    nil: null,
    empty: '',
    no: 'false',
    due: '2025-01-01',
    now: new Date('2025-03-01'),
    same: new Date('2025-03-01'),
    name: "O'Neill",
    labels: { 'on hold': 'Waiting' },
    formatted: '1,200.00',
    id: '12345678901234567890',
  };

  for (const [expression, expect] of [
    ['100.1 - 100', '0.1'],
    ['10 / 3 * 3', '10'],
    ['1.1 * 3 - 3.3', '0'],
    ["'x' + 1.1 * 3", 'x3.3'],
    ['1 / 3', '0.333333333333333'],
    ['(net + ship) * 1.2', '54'],
    ['(net + ship) | default:0 | number', '45'],
    ["net + '.' + ship | number", '40.5'],
    ["net + '.0' + ship | number", '40.05'],
    ["fee + '.99' | number", '5.89'],
    ['(net + ship).length * 1', '3'],
    ['net > ship', 'true'],
    ['cents / 100 | currency', '$19.99'],
    ["zero ? 'pay' : 'free'", 'free'],
    ['zero === 0 && fee == 4.9', 'true'],
    ["'Fee: ' + fee", 'Fee: 4.90'],
    ['nil <= 0 || empty < 1 || empty == 0', 'false'],
    ['no == false', 'true'],
    ['due < now && now == same', 'true'],
    ['name == “O’Neill”', 'true'],
    ["labels['on\u00a0hold']", 'Waiting'],
    ['2 × 3 − 1 ≠= 4 && 1 ≤ 2', 'true'],
    ["'≠×'", '≠×'],
  ]) {
    itPassesCase({ text: `{{ ${expression} }}`, context, expect, features, check: [] });
  }

  for (const text of ['{{ formatted > 1000 }}', '{{ id * 1 }}']) {
    itPassesCase({ text, context, error: 'render', features });
  }
});
