import { DATE_PIPE_DEFAULT_OPTIONS } from '@angular/common';
import { standardPipes, withPipes } from '../../../public-api';
import {
  createFullService,
  createServiceWith,
  diagnosticsOf,
  expectError,
  formatDiagnostic,
} from '../../../testing/create-service';

describe('the date pipe', () => {
  const DATE_AND_TIME = "{{ d | date:'y-MM-dd HH:mm':'UTC' }}";
  const render = (text: string, d: unknown) => createFullService().interpolate(text, { d });
  const read = (d: unknown) => render(DATE_AND_TIME, d);

  for (const value of [
    '2025-03-05 14:07:00 UTC',
    '2025-03-05 15:07:00 +0100 CET',
    '2025-03-05T14:07:60Z',
    '2025-03-05T15:07:00+01:00[Europe/Berlin]',
    '2025-03-05T23:07:00[Asia/Tokyo][u-ca=iso8601]',
    'Wed, 05 Mar 2025 14:07:00 GMT',
    'Wed, 5 Mar 2025 09:07 -0500 (EST)',
    'Wed Mar 05 2025 15:07:00 GMT+0100 (Central European Standard Time)',
    'Wed Mar 05 14:07:00 +0000 2025',
    '2025/3/5 2:07 PM',
    'March 5th, 2025 at 14:07',
    '/Date(1741183620000)/',
    '1741183620000',
    1741183620000n,
  ]) {
    it(`parses ${value}`, () => expect(read(value)).toBe('2025-03-05 14:07'));
  }

  for (const [value, words] of [
    ['05/03/2025', 'ISO 8601'],
    ['5 Mar 25', 'ISO 8601'],
    ['31 Feb 2025', 'ISO 8601'],
    ['2025-03-05 14:07 BST', 'ISO 8601'],
    ['1741183620', 'seconds'],
    [1741183620.5, 'seconds'],
    [1741183620000000, 'milliseconds'],
    [20250305, 'day in digits'],
  ]) {
    it(`rejects ${value}`, () =>
      expectError(DATE_AND_TIME, (text) => render(text, value), `${words}`));
  }

  it('treats a date that was never set as missing', () => {
    expect(['0001-01-01T00:00:00Z', { toJSON: () => null }].map(read)).toEqual(['', '']);
  });

  const snippet = (format: string) => `{{ d | date:"${format}":'UTC' }}`;
  const print = (text: string) => createFullService().interpolate(text, { d: 1741183629000 });

  for (const [format, expected] of [
    ['yyyy-MM-ddTHH:mm:ssZ', '2025-03-05T14:07:09+0000'],
    ['ddMMMyy h:mma', '05Mar25 2:07PM'],
    ['HH.mm UTC dd/MM', '14.07 UTC 05/03'],
    ['d MMMM à HH:mm', '5 March à 14:07'],
    ['d MMMM ‘at’ HH:mm', '5 March at 14:07'],
    ['%u, %d: %w %e %_m %V', '3, 05: 3  5  3 10'],
    ['HH:mm (h:mm a)', '14:07 (2:07 PM)'],
    ['%-d %^b %Y,%l:%M %P', '5 MAR 2025, 2:07 pm'],
    ['%F %T %:z, day %j, 100%%', '2025-03-05 14:07:09 +00:00, day 064, 100%'],
  ]) {
    it(`prints ${format}, without a warning`, () => {
      expect(print(snippet(format))).toBe(expected);
      expect(createFullService().check(snippet(format))).toEqual([]);
    });
  }

  for (const [format, expected] of [
    ['dd/mm/yyyy HH:mm', '05/03/2025 14:07'],
    ['HH:MM:SS', '14:07:09'],
    ['h:mm A', '2:07 PM'],
    ['h:mm pm', '2:07 PM'],
    ['d de MMMM a las HH:mm', '5 de March a las 14:07'],
    ['am d. MMMM, HH:mm Uhr', 'am 5. March, 14:07 Uhr'],
    ['HH:mm h', '14:07 h'],
    ['HHhmm', '14h07'],
    ['longdate', 'March 5, 2025'],
    ['dddd, MMMM Do YYYY', 'Wednesday, March 5 2025'],
    ['j F Y, H:i', '5 March 2025, 14:07'],
    ['DD/mm/YYYY', '05/03/2025'],
    ['YYYYMMDD', '20250305'],
    ['HH:mm GMT', '14:07 GMT'],
    ['H h mm', '14 h 07'],
    ['%-d/%-M/%Y %H:%m', '5/3/2025 14:07'],
  ]) {
    it(`rejects ${format}, and suggests the right format`, () => {
      const text = snippet(format);
      const [diagnostic] = createFullService().check(text);
      const { severity, suggestion } = diagnostic;
      expect([formatDiagnostic(text, diagnostic), severity]).toEqual([`render: ${text}`, 'error']);
      expectError(text, print, 'The format should be');
      expect(print(suggestion as string)).toBe(expected);
    });
  }

  for (const format of [
    'M d, Y',
    'D, j M',
    'DATETIME_FORMAT',
    'TT.MM.JJJJ',
    'dd/MM/aaaa',
    'ddth MMMM',
    'Month DD',
    'MMMM dS',
    'QQ y',
    'ddddd',
  ]) {
    it(`rejects ${format}, and suggests nothing`, () => {
      const text = snippet(format);
      const found = createFullService().check(text);
      expect(found.map((each) => [formatDiagnostic(text, each), each.suggestion])).toEqual([
        [`render: ${text}`, undefined],
      ]);
    });
  }

  for (const [format, expected] of [
    ['HH:mm uur', '14:07 uur'],
    ['ДД.ММ.ГГГГ', 'ДД.ММ.ГГГГ'],
    ['MM MMMM', '03 March'],
    ['EEEE a', 'Wednesday PM'],
    ['mm', '07'],
    ['SSS', '000'],
  ]) {
    it(`warns of ${format}, which still prints`, () => {
      expect(print(snippet(format))).toBe(expected);
      expect(diagnosticsOf(createFullService(), snippet(format))).toEqual([
        `suspicious: ${snippet(format)}`,
      ]);
    });
  }

  it('has its literal arguments checked, also in a condition', () => {
    for (const [pipe, code] of [
      ["date:'%Q'", 'render'],
      ["date:'':'Mars'", 'render'],
      ["date:(a ? 'y' : 'mm/yy')", 'render'],
      ['number:2', 'render'],
      ["currency:'1.2-2'", 'render'],
      ["date:'hh:mm'", 'suspicious'],
      ["date:'%I:%M'", 'suspicious'],
    ]) {
      const text = `{{ v | ${pipe} }}`;
      expect(diagnosticsOf(createFullService(), text)).toEqual([`${code}: ${text}`]);
    }
    expect(createFullService().check('{{ v | date:format:zone:language }}')).toEqual([]);
  });

  it('shows the minutes of a zone in the named formats too', () => {
    expect(print("{{ d | date:'longTime':'America/St_Johns' }}")).toMatch(/10:37:09\sAM GMT-3:30$/);
  });

  for (const timezone of ['Asia/Kolkata', '+0530']) {
    it(`prints a Date without a pipe in the default time zone ${timezone}`, () => {
      const defaults = { provide: DATE_PIPE_DEFAULT_OPTIONS, useValue: { timezone } };
      const service = createServiceWith([defaults], withPipes(standardPipes));
      expect(service.interpolate("{{ d }}|{{ d | date:'h:mm' }}", { d: new Date(0) })).toMatch(
        /^Jan 1, 1970, 5:30\sAM\|5:30$/,
      );
    });
  }
});
