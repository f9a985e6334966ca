import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { assertProperty } from '../testing/assert-property';
import { createBlockService } from '../testing/create-service';

// Each sample has a known meaning, and is then written in many formats. Luxon calculates the time
// zones independently.

interface Sample {
  /** A number by which values of one kind are ordered. A missing value has none. */
  readonly meaning: number | undefined;
  readonly value: unknown;
}

const ZONES = ['UTC', 'America/Los_Angeles', 'Asia/Kolkata', 'America/Santiago', 'Pacific/Apia'];
const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const samplesOf = (meaning: number | undefined, ...values: unknown[]) =>
  fc.constantFrom(...values).map((value): Sample => ({ meaning, value }));

const missing = samplesOf(
  undefined,
  ...[null, undefined, NaN, '', ' \u00a0', new Date(NaN), dayjs(null), DateTime.invalid('sample')],
  ...['0001-01-01T00:00:00Z', new Date('0001-01-01T00:00:00Z'), new Decimal(NaN)],
);
const flags = fc
  .boolean()
  .chain((flag) => samplesOf(+flag, flag, `${flag}`, flag ? 'True' : 'False'));
const numbers = fc.constantFrom(-10, -0.5, 0, 0.5, 2, 9, 10, 1250).chain((n) => {
  const asBigint = Number.isInteger(n) ? [BigInt(n)] : [];
  return samplesOf(n, n, `${n}`, n.toFixed(2), ` ${n} `, new Decimal(n), ...asBigint);
});

/**
 * Times around the daylight saving changes of the zones above, and of the zone that tests run in.
 */
function datesIn(zone: string) {
  const days = fc.constantFrom('2025-03-09', '2025-03-30', '2025-09-07', '2025-11-02');
  return fc
    .tuple(days, fc.integer({ min: -2, max: 2 }), fc.constantFrom(0, 0, 9, 23))
    .chain(([day, later, hour]) => {
      const at = DateTime.fromISO(day, { zone }).plus({ days: later }).startOf('day').set({ hour });
      const ms = at.toMillis();
      const local = at.setLocale('en-US');
      const asDay = hour
        ? []
        : ['yyyy-MM-dd', 'yyyy/M/d', 'd MMM yyyy'].map((each) => local.toFormat(each));
      return samplesOf(
        ms,
        ...[new Date(ms), dayjs(ms), at, at.setZone('Asia/Tokyo'), `/Date(${ms})/`],
        ...[
          at.toISO(),
          at.toUTC().toISO(),
          at.setZone('UTC+2').toISO(),
          at.toRFC2822(),
          at.toHTTP(),
        ],
        ...[local.toFormat('yyyy-MM-dd HH:mm'), local.toFormat('MMMM d, yyyy h:mm a'), ...asDay],
      );
    });
}

describe('a value, in each format that a back end may send', () => {
  let renderCondition: (condition: string, context: object, timeZone: string) => string;
  beforeEach(() => {
    const service = createBlockService();
    renderCondition = (condition, context, timeZone) =>
      service.interpolate(
        `{% if ${condition} %}y{% else %}n{% endif %}{{ (${condition}) ? 'y' : 'n' }}`,
        context,
        { timeZone },
      );
  });
  const zones = fc.constantFrom(...ZONES);
  const both = (isMet: boolean) => (isMet ? 'yy' : 'nn');

  it('gives the same result in a condition', () => {
    const values = fc.oneof(missing, flags, numbers, datesIn('UTC'));
    const property = fc.property(values, values, zones, (a, b, zone) => {
      const context = { a: a.value, b: b.value };
      const [x, y] = [!!a.meaning, !!b.meaning];
      expect(['a', '!a', 'a && b', 'a || b'].map((each) => renderCondition(each, context, zone)))
        .withContext(`${a.value}, ${b.value}`)
        .toEqual([x, !x, x && y, x || y].map(both));
    });
    assertProperty(property, 3000);
  });

  it('is compared by its meaning', () => {
    const pairOf = (kind: fc.Arbitrary<Sample>) =>
      fc.tuple(kind, fc.oneof({ arbitrary: kind, weight: 5 }, { arbitrary: missing, weight: 1 }));
    const cases = zones.chain((zone) =>
      fc.tuple(fc.constant(zone), fc.oneof(pairOf(numbers), pairOf(datesIn(zone)))),
    );
    const operators = fc.constantFrom(...Object.keys(COMPARISONS));
    const property = fc.property(
      cases,
      operators,
      fc.boolean(),
      ([zone, pair], operator, isSwapped) => {
        const [a, b] = isSwapped ? [pair[1], pair[0]] : pair;
        // Two texts that are not dates may be codes, so they are compared as text.
        const areCodes = pair.every(({ value }) => typeof value === 'string' && isFinite(+value));
        const expected =
          areCodes && /[=!]=/.test(operator)
            ? (a.value === b.value) === (operator === '==')
            : COMPARISONS[operator](a.meaning ?? NaN, b.meaning ?? NaN);
        expect(renderCondition(`a ${operator} b`, { a: a.value, b: b.value }, zone))
          .withContext(`${a.value} ${operator} ${b.value} in ${zone}`)
          .toBe(both(expected));
      },
    );
    assertProperty(property, 6000);
  });

  it('equals the boolean or the missing value that it represents', () => {
    const property = fc.property(flags, missing, missing, (flag, a, b) => {
      const context = { flag: flag.value, a: a.value, b: b.value };
      const found = ['flag == true', 'flag != false', 'a == b', 'a == true'].map((each) =>
        renderCondition(each, context, 'UTC'),
      );
      expect(found).toEqual([!!flag.meaning, !!flag.meaning, true, false].map(both));
    });
    assertProperty(property, 500);
  });

  it("counts days in the reader's time zone, not in the computer's", () => {
    const service = createBlockService();
    const cases = zones.chain((zone) => fc.tuple(fc.constant(zone), datesIn(zone), datesIn(zone)));
    const property = fc.property(cases, fc.integer({ min: -3, max: 3 }), ([zone, a, b], n) => {
      const [from, to] = [a, b].map(({ meaning }) =>
        DateTime.fromISO(DateTime.fromMillis(meaning as number, { zone }).toISODate() as string, {
          zone: 'UTC',
        }),
      );
      const text = "{{ a | daysUntil:b }} {{ a | addDays:n | date:'yyyy-MM-dd' }}";
      expect(service.interpolate(text, { a: a.value, b: b.value, n }, { timeZone: zone }))
        .withContext(`${a.value}, ${b.value} in ${zone}`)
        .toBe(`${to.diff(from, 'days').days} ${from.plus({ days: n }).toISODate()}`);
    });
    assertProperty(property, 1500);
  });
});
