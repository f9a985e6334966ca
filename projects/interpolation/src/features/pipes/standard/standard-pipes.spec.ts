import { DATE_PIPE_DEFAULT_OPTIONS, formatDate, registerLocaleData } from '@angular/common';
import german from '@angular/common/locales/de';
import { DEFAULT_CURRENCY_CODE, LOCALE_ID, Provider } from '@angular/core';
import fc from 'fast-check';
import { standardPipes, withPipes } from '../../../public-api';
import { assertProperty } from '../../../testing/assert-property';
import { createServiceWith, expectError } from '../../../testing/create-service';

const render = (text: string, v: unknown, ...providers: Provider[]) =>
  createServiceWith(providers, withPipes(standardPipes)).interpolate(text, { v });
const pipe = (v: unknown, pipes: string, ...providers: Provider[]) =>
  render(`{{ v | ${pipes} }}`, v, ...providers);

describe('standardPipes', () => {
  const noon = '2025-07-01T12:00:00Z';

  for (const [value, pipes, expected] of [
    [{}, "default:'x'", 'x'],
    ['\u00a0\u200b', "default:'x'", 'x'],
    [['ada l', 'bo'], 'titlecase', 'Ada L, Bo'],
    ['1234.5', "number:'1.2-2'", '1,234.50'],
    [0.256, "percent:'1.1'", '25.6%'],
    [0, 'currency', '$0.00'],
    [[5], "currency:'EUR':false", 'EUR5.00'],
    [5, "currency:'EUR':true", '€5.00'],
    [5, "currency:'EUR':''", '5.00'],
    [5, "currency:'lei':'symbol':'1.0-0':'ro'", '5\u00a0lei'],
    [5, "number:' '", '5'],
    ['2025', 'date', 'Jan 1, 2025'],
    ['2025-03', 'date', 'Mar 1, 2025'],
    ['20250305', 'date', 'Mar 5, 2025'],
    ['2025-03-09', "date:'%u %w'", '7 0'],
    [noon, "date:'cccc, MMMMM, G, w':'UTC':'de-AT'", 'Dienstag, J, n. Chr., 27'],
    [noon, "date:'h B':'UTC':'de-AT'", '12 mittags'],
    [noon, "date:'fullTime':'Asia/Tokyo':'de-AT'", '21:00:00 GMT+09:00'],
    [5n, "currency:'JPY':'code'", 'JPY5'],
    [5, "currency:'CAD':'symbol-narrow':'1.0-0'", '$5'],
    [5, "currency:'EUR':'$&'", '$&5.00'],
    [noon, "date:'HH:mm Z':'Asia/Kathmandu'", '17:45 +0545'],
    [noon, "date:'HH:mm':'-03:30'", '08:30'],
    [noon, "date:'HH:mm':'EST'", '07:00'],
    [new Date(noon), "date:'longDate':'UTC'", 'July 1, 2025'],
    [0, `date:"'Day' d, ''yy":'UTC'`, "Day 1, '70"],
    ['2025-07-01 12:00:00.5+02', "date:'HH:mm:ss.SSS':'UTC'", '10:00:00.500'],
    // The time zone that tests run in skips this hour, and repeats the next one.
    ['2025-03-30T02:30', "date:'d HH:mm':'Asia/Tokyo'", '30 02:30'],
    ['2025-10-26T02:30:00Z', "date:'d HH:mm':'UTC'", '26 02:30'],
  ] as const) {
    it(`give ${expected} for ${pipes}`, () => expect(pipe(value, pipes)).toBe(expected));
  }

  it('leave a missing value missing', () => {
    for (const name of Object.keys(standardPipes)) {
      for (const value of [undefined, null, '', NaN, {}, new Date(NaN)]) {
        expect(pipe(value, `${name} | default:'none'`))
          .withContext(name)
          .toBe('none');
      }
    }
  });

  for (const [value, pipes, words] of [
    ['2025-02-30', 'date', 'ISO 8601'],
    ['2025-02-30T10:00:00.000Z', 'date', 'ISO 8601'],
    ['2025-03-01T10:61:00Z', 'date', 'ISO 8601'],
    ['2025-03-01T25:00', 'date', 'ISO 8601'],
    ['01.03.2025', 'date', 'one meaning'],
    ['5 Mar 2025 or so', 'date', 'ISO 8601'],
    ['2025-03-05 10:00 [note]', 'date', 'ISO 8601'],
    ['123', 'date', 'ISO 8601'],
    [noon, "date:'%H:%M %d/%Q'", 'not a date field'],
    [1e20, 'date', 'not a real date'],
    [noon, "date:'short':'BST'", 'America/New_York'],
    [noon, "date:'dd.MM.YYYY'", 'Write "yyyy"'],
    [noon, "date:'h B'", 'extra locale data'],
    [noon, `date:'${'d'.repeat(101)}'`, '100 characters'],
    [noon, "date:'short':'UTC':'constructor'", 'not a locale'],
    ['12 euros', 'number', 'not a number'],
    ['12345678901234567890', 'number', 'too many digits'],
    [1, 'number:2', "'1.2-2'"],
    [1, "number:'1.3-1'", 'not a digit format'],
    [1, "percent:'1.0-21'", '20 digits'],
    [1, "currency:'constructor'", 'not a currency'],
  ] as const) {
    it(`explain how to fix ${value} | ${pipes.slice(0, 40)}`, () => {
      expectError(`{{ v | ${pipes} }}`, (text) => render(text, value), words);
    });
  }

  it('follow LOCALE_ID and the defaults of the app', () => {
    registerLocaleData(german);
    const app = [
      { provide: LOCALE_ID, useValue: 'de' },
      { provide: DEFAULT_CURRENCY_CODE, useValue: 'EUR' },
      {
        provide: DATE_PIPE_DEFAULT_OPTIONS,
        useValue: { dateFormat: 'd. MMMM H', timezone: 'Asia/Tokyo' },
      },
    ];
    expect(pipe(1234.5, 'currency', app)).toBe('1.234,50\u00a0€');
    expect(pipe(noon, 'date', app)).toBe('1. Juli 21');
  });

  it('give the same text after more formats and languages than the cache holds', () => {
    const compiled = createServiceWith([], withPipes(standardPipes)).compile(
      "{{ five | currency:'EUR':sign:'1.0-0':locale }}",
    );
    for (let n = 0; n < 450; n++) {
      expect(compiled.interpolate({ five: 5, sign: `#${n}#`, locale: `en-x-n${n}` })).toBe(
        `#${n}#5`,
      );
    }
  });

  it('report an unknown language', () => {
    const locale = { provide: LOCALE_ID, useValue: 'xx' };
    expectError(
      '{{ v | number }}',
      (text) => render(text, 1, locale),
      /"xx" is not known.*registerLocaleData/,
    );
  });

  it("format each field as Angular's own pipe does", () => {
    const format = "G y yy MMMM LLL w W d EEEE c a h HH mm ss SSS ZZZZZ O 'o''clock'";
    const date = new Date(2024, 11, 30, 15, 4, 5, 6);
    expect(pipe(date, `date:"${format}"`)).toBe(formatDate(date, format, 'en-US'));
  });

  it('agree with Intl on the time in any zone, around daylight saving changes too', () => {
    const service = createServiceWith([], withPipes(standardPipes));
    const change = fc.constantFrom(
      ...['03-09', '03-30', '10-26', '11-02'].map((day) => Date.parse(`2025-${day}`)),
    );
    const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
    const property = fc.property(
      change,
      fc.integer({ min: -60, max: 60 }),
      zones,
      (day, step, timeZone) => {
        const at = day + step * 900_000;
        const text = "{{ at | date:'yyyy-MM-dd HH:mm:ss':timeZone }}";
        expect(service.interpolate(text, { at, timeZone })).toBe(
          new Date(at).toLocaleString('sv', { timeZone }),
        );
      },
    );
    assertProperty(property, 500);
  });
});
