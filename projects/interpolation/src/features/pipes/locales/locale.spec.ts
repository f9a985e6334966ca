import { formatCurrency, formatNumber, registerLocaleData } from '@angular/common';
import ar from '@angular/common/locales/ar';
import bg from '@angular/common/locales/bg';
import de from '@angular/common/locales/de';
import deCH from '@angular/common/locales/de-CH';
import el from '@angular/common/locales/el';
import enGB from '@angular/common/locales/en-GB';
import es from '@angular/common/locales/es';
import fr from '@angular/common/locales/fr';
import hi from '@angular/common/locales/hi';
import is from '@angular/common/locales/is';
import ja from '@angular/common/locales/ja';
import kk from '@angular/common/locales/kk';
import lt from '@angular/common/locales/lt';
import pl from '@angular/common/locales/pl';
import pt from '@angular/common/locales/pt';
import ru from '@angular/common/locales/ru';
import tg from '@angular/common/locales/tg';
import th from '@angular/common/locales/th';
import tr from '@angular/common/locales/tr';
import zhHant from '@angular/common/locales/zh-Hant';
import { ɵunregisterLocaleData } from '@angular/core';
import { InterpolationError } from '../../../public-api';
import {
  createBlockService,
  createFullService,
  createService,
  diagnosticsOf,
  expectError,
  formatDiagnostic,
  thrownDiagnostics,
} from '../../../testing/create-service';

const context = { d: '2025-03-05T14:07:00Z', n: 12345.5 };
const TEXT = "{{ d | date:'EEEE d MMMM y HH:mm' }}|{{ n | number:'1.2-2' }}";
const LANGUAGES = [
  ['ar', ar, 'الأربعاء 5 مارس 2025 14:07|12,345.50'],
  ['de', de, 'Mittwoch 5 März 2025 14:07|12.345,50'],
  ['en-GB', enGB, 'Wednesday 5 March 2025 14:07|12,345.50'],
  ['es', es, 'miércoles 5 marzo 2025 14:07|12.345,50'],
  ['fr', fr, 'mercredi 5 mars 2025 14:07|12\u202f345,50'],
  ['hi', hi, 'बुधवार 5 मार्च 2025 14:07|12,345.50'],
  ['ja', ja, '水曜日 5 3月 2025 14:07|12,345.50'],
  ['pl', pl, 'środa 5 marca 2025 14:07|12\u00a0345,50'],
  ['pt-BR', pt, 'quarta-feira 5 março 2025 14:07|12.345,50'],
  ['ru', ru, 'среда 5 марта 2025 14:07|12\u00a0345,50'],
  ['th', th, 'วันพุธ 5 มีนาคม 2025 14:07|12,345.50'],
  ['tr', tr, 'Çarşamba 5 Mart 2025 14:07|12.345,50'],
] as const;

describe('the locale and time zone of a call', () => {
  const render = (text, locale, timeZone = 'UTC') =>
    createFullService().interpolate(text, context, { locale, timeZone });
  beforeEach(ɵunregisterLocaleData);
  afterEach(ɵunregisterLocaleData);

  it("prints a named format that needs Angular's extra data as it does with no data", () => {
    const text = "{{ d | date:'short' }} {{ d | date:'mediumTime' }} {{ d }}";
    const withoutData = render(text, 'zh-Hant');
    registerLocaleData(zhHant);
    expect(render(text, 'zh-Hant')).toBe(withoutData);
    expect(withoutData).toContain('2:07');
  });

  for (const [locale, data, expected] of LANGUAGES) {
    it(`formats ${locale} in the same way with and without Angular's data`, () => {
      expect(render(TEXT, locale)).toBe(expected);
      registerLocaleData(data);
      expect(render(TEXT, locale)).toBe(expected);
    });
  }

  it('never mixes up the languages that one service is called with', () => {
    const service = createFullService();
    const compiled = LANGUAGES.map(([locale]) =>
      service.compile(TEXT, { locale, timeZone: 'UTC' }),
    );
    expect(compiled.map((each) => each.interpolate(context))).toEqual(
      LANGUAGES.map((each) => each[2]),
    );
    expect(service.interpolate('{{ n | number }}', context)).toBe('12,345.5');
  });

  it("uses Angular's data only for the region that it belongs to", () => {
    const marked = (data) =>
      data.map((each, index) =>
        index === 1
          ? [
              ['x', 'x'],
              ['x', 'x'],
              ['x', 'x'],
            ]
          : each,
      );
    registerLocaleData(marked(de));
    const half = (locale) => render("{{ d | date:'a' }}", locale);
    expect(['de', 'de-DE', 'de_de', 'de-CH'].map(half)).toEqual(['x', 'x', 'x', 'PM']);
    registerLocaleData(marked(deCH));
    expect(half('de-CH')).toBe('x');
  });

  it("supports the pipes' arguments without Angular's data too", () => {
    const text = `{{ n | currency:'eur' }}|{{ n | currency:'JPY':'code' }}|{{ n | currency:'EUR':'Euro':'1.0-0' }}|{{ 0.5 | percent }}`;
    expect(render(text, 'de').replaceAll('\u00a0', ' ')).toBe(
      '12.345,50 €|12.346 JPY|12.346 Euro|50 %',
    );
    expect(render("{{ d | date:'longTime' }} {{ d | date:'%B' }}", 'de', 'Asia/Kolkata')).toBe(
      '19:37:00 GMT+5:30 März',
    );
    expect(render("{{ n | number:'':'en' }} {{ 'i' | uppercase }}", 'tr')).toBe('12,345.5 İ');
  });

  it('applies to a date without a pipe, which uses the Gregorian calendar and Latin digits', () => {
    const print = (locale, text = '{{ d }}') =>
      createService().interpolate(
        text,
        { d: new Date(context.d) },
        { locale, timeZone: 'Asia/Tokyo' },
      );
    expect(print('de')).toBe('05.03.2025, 23:07');
    expect(print('fa')).toMatch(/2025.*23:07/);
    expectError('{{ d }}', (text) => print('xx', text), '"xx" is not known');
  });

  it('uses the standalone month only where the language inflects it', () => {
    const months = () =>
      ['pl', 'de'].map((each) =>
        render("{{ d | date:'MMMM y' }}|{{ '2025-01-05' | date:'MMM y' }}", each),
      );
    const expected = ['marzec 2025|sty 2025', 'März 2025|Jan. 2025'];
    expect(months()).toEqual(expected);
    [pl, de].forEach((data) => registerLocaleData(data));
    expect(months()).toEqual(expected);
  });

  it('keeps a short month short where a date with a year has the long name', () => {
    expect(render("{{ d | date:'LLL' }}", 'de')).toBe('Mär');
    expect(render("{{ d | date:'MMM y' }}", 'cs')).toBe('bře 2025');
  });

  it('inflects a Greek month only beside a day', () => {
    const text = "{{ d | date:'MMMM y' }}|{{ d | date:'LLLL' }}|{{ d | date:'d MMMM' }}";
    expect(render(text, 'el')).toBe('Μάρτιος 2025|Μάρτιος|5 Μαρτίου');
    registerLocaleData(el);
    expect(render(text, 'el')).toBe('Μάρτιος 2025|Μάρτιος|5 Μαρτίου');
  });

  for (const [locale, data, name] of [
    ['bg', bg, /^м/],
    ['lt', lt, /^k/i],
  ] as const) {
    it(`prints a month's name in ${locale} at every width, and never its number`, () => {
      const expectNames = () => {
        for (const field of ['MMM', 'MMMM', 'MMMMM', 'LLL', 'LLLL', 'LLLLL']) {
          expect(render(`{{ d | date:'${field} y' }}`, locale)).toMatch(name);
          expect(render(`{{ d | date:'${field} d' }}`, locale)).toMatch(name);
        }
      };
      expectNames();
      registerLocaleData(data);
      expectNames();
    });
  }

  it('calculates with an amount as it is shown, in every currency', () => {
    const service = createFullService();
    const text = "{{ n | currency:code:'' }}|{{ (n | currency:code) * 1 }}";
    const expectShownToCount = () => {
      for (const code of [...Intl.supportedValuesOf('currency'), 'lei']) {
        const reply = service.interpolate(text, { n: 1.4567, code }, { locale: 'de' });
        const [shown, counted] = reply.replaceAll(',', '.').split('|').map(Number);
        expect(counted).withContext(code).toBe(shown);
      }
    };
    expectShownToCount();
    registerLocaleData(de);
    expectShownToCount();
  });

  it('uses data that replaces earlier data, and rounds a number as that data shows it', () => {
    const service = createFullService();
    const text = '{{ n | number }}|{{ (n | number) == 1.5 }}';
    const reply = () => service.interpolate(text, { n: 1.4567 }, { locale: 'de' });
    registerLocaleData(de);
    expect(reply()).toBe('1,457|false');
    const numberPatterns = 14;
    registerLocaleData(de.map((each, index) => (index === numberPatterns ? ['#,##0.#'] : each)));
    expect(reply()).toBe('1,5|true');
  });

  it("formats numbers and amounts exactly as Angular's functions do", () => {
    const service = createFullService();
    const text = "{{ n | number:digits }}|{{ n | currency:'EUR':sign:digits }}";
    const numbers = [0, -0.004, 0.05, 1.005, -999.995, 1234567.891, 0.1 + 0.2, 1e-7, 1e15, 1e23];
    for (const data of [de, deCH, fr, hi, ar]) {
      registerLocaleData(data);
      const locale = data[0] as string;
      for (const [digits, sign] of [
        ['', '€'],
        ['3.0-0', 'R1'],
        ['1.1-4', ''],
      ]) {
        for (const n of numbers) {
          expect(service.interpolate(text, { n, digits, sign }, { locale })).toBe(
            `${formatNumber(n, locale, digits)}|${formatCurrency(n, locale, sign, 'EUR', digits)}`,
          );
        }
      }
    }
  });

  it('uses data that is registered between two renders of a compiled snippet', () => {
    const compiled = createFullService().compile('{{ 1.4567 | number }}', { locale: 'de' });
    expect(compiled.interpolate()).toBe('1,457');
    const numberPatterns = 14;
    registerLocaleData(de.map((each, index) => (index === numberPatterns ? ['#,##0.#'] : each)));
    expect(compiled.interpolate()).toBe('1,5');
  });

  // Which languages `Intl` has depends on the browser. A wrong language must never be used instead.
  for (const [locale, data, month, number] of [
    ['is', is, 'mars', '12.345,5'],
    ['kk', kk, 'наурыз', '12\u00a0345,5'],
    ['tg', tg, 'Март', '12\u00a0345,5'],
  ] as const) {
    it(`formats ${locale} correctly or explains the fix, before and after its data is registered`, () => {
      const service = createBlockService();
      const values = { ...context, at: new Date(context.d), xs: ['a', 'b'] };
      const outcome = (text, each = service) => {
        try {
          return each.interpolate(text, values, { locale, timeZone: 'UTC' });
        } catch (error) {
          const { diagnostics, message } = error as InterpolationError;
          expect(diagnostics.map((found) => formatDiagnostic(text, found))).toEqual([
            `render: ${text}`,
          ]);
          return message;
        }
      };
      const texts = [
        "{{ d | date:'d MMMM' }}",
        '{{ n | number }}',
        "{{ n | plural:'#' }}",
        '{{ at }}',
        "{{ '2025-03-04' | addDays:1 }}",
      ];
      const expected = [`5 ${month}`, number, number, month.slice(0, 3), month.slice(0, 3)];
      texts.forEach((text, index) =>
        expect(outcome(text)).toMatch(`${expected[index]}|registerLocaleData`),
      );

      registerLocaleData(data);
      texts.forEach((text, index) => expect(outcome(text)).toContain(expected[index]));
      expect(outcome('{{ at }}', createService())).toMatch(`${expected[3]}|withPipes`);
      expect(outcome('{{ xs | list }}')).toMatch(/^a (?!and)\S+ b$|polyfill/);
    });
  }

  it('reports an unknown locale or time zone, in check too', () => {
    const [date, number] = TEXT.split(/(?<=\}\})\|/).map((placeholder) => `render: ${placeholder}`);
    for (const [options, expected] of [
      [{ locale: 'xx' }, [date, number]],
      [{ locale: 'de DE' }, [date, number]],
      [{ timeZone: 'Mars' }, [date]],
    ] as const) {
      const service = createFullService();
      const render = (text) => service.interpolate(text, context, options);
      expect(thrownDiagnostics(TEXT, render)).toEqual(expected);
      expect(diagnosticsOf(service, TEXT, options)).toEqual(expected);
    }
  });
});
