import { replyPipes } from '../../../public-api';
import { createBlockService, diagnosticsOf, suggestionsOf } from '../../../testing/create-service';

describe('replyPipes', () => {
  for (const [v, pipes, expected, locale] of [
    ["ANNE-LISE O'NEILL", 'nameCase', "Anne-Lise O'Neill"],
    ['ludwig van Beethoven', 'nameCase', 'ludwig van Beethoven'],
    ['ada@example.com', 'nameCase', 'ada@example.com'],
    ["ma'ayan é", 'nameCase', "Ma'ayan É"],
    ['IŞIK İPEK', 'nameCase', 'Işık İpek', 'tr'],
    ['ijsbrand', 'nameCase', 'IJsbrand', 'nl'],
    [' Ada\u00a0Sample', 'firstWord', 'Ada'],
    ...['Nia', 'Sample, Nia', 'Dr. Nia Sample', 'Nia Sample, PhD', 'Sample, Dr. Nia M., Jr.']
      .concat('"Nia Sample" <nia@example.com>', 'SAMPLE Nia', 'van der Sample, Nia Marie')
      .concat('Frau Prof. Dr. Nia Sample (Sales)', 'Nia Sample, CFA', 'Sample Jones, Nia')
      .map((name) => [name, 'firstName', 'Nia']),
    ...['nia@example.com', 'Mr. Sample', 'Mr and Mrs Sample', 'Dr. van Sample', 'N. Sample']
      .concat(
        'Sample, Mr.',
        'a'.repeat(201),
        '+44 20 5550',
        'www.example.com',
        '見本 花子',
        'Nia Sample, Head of Sales',
      )
      .map((name) => [name, 'firstName', '']),
    ['2025-03-05T23:00', "daysUntil:'2025-03-06T01:00'", '1'],
    ['2025-03-05', "daysUntil:'2025-02-28'", '-5'],
    [0, "plural:'# parcel':'# parcels'", '0 parcels'],
    [['a', 'b'], "plural:'# parcel':'# parcels'", '2 parcels'],
    ['1.5', "plural:'# jour':'# jours'", '1,5 jour', 'fr'],
    [5, "plural:'# paczka':'# paczki':'# paczek'", '5 paczek', 'pl'],
    [5, "plural:'# paczka':'# paczki'", '5 paczki', 'pl'],
    [2, "plural:'':(v ? '# a' : '') + (none | default:' #' | uppercase)", '2 a 2'],
    [2, "plural:'0':'1':'2':'few':'many':'other'", '2', 'ar'],
    [new Set(['a', '', 'b']), "list:'or'", 'a oder b', 'de'],
    ['a', 'list', 'a'],
    ['a\r\n\r\nb\n', 'quote', '> a\r\n> \r\n> b\n'],
    ['2025-03-08T17:00:00Z', "addDays:1 | date:'d HH:mm':'America/New_York'", '9 12:00'],
    ['2025-03-01', "addDays:-1 | addDays:'0' | date:'d MMM':'Pacific/Honolulu'", '28 Feb'],
  ] as [unknown, string, string, string?][]) {
    it(`give ${JSON.stringify(expected)} for ${v} | ${pipes}`, () =>
      expect(createBlockService().interpolate(`{{ v | ${pipes} }}`, { v }, { locale })).toBe(
        expected,
      ));
  }

  it('leave a missing value missing', () => {
    for (const name of Object.keys(replyPipes)) {
      const compiled = createBlockService().compile(
        `{{ v | ${name}${name === 'list' ? '' : ':1'} }}`,
      );
      for (const v of [undefined, null, '', []]) {
        // An empty list is not missing here: its count is 0.
        if (name === 'plural' && Array.isArray(v)) continue;
        expect(compiled.toParts({ v })[0])
          .withContext(name)
          .toEqual(jasmine.objectContaining({ type: 'missing', text: '', paths: ['v'] }));
      }
    }
  });

  it('have their arguments checked', () => {
    for (const [pipe, code] of [
      ['plural', 'render'],
      ["list:', '", 'render'],
      ['addDays', 'render'],
      ['daysUntil', 'render'],
      ['addDays:1.5', 'render'],
      ["plural:'none':'one':'many'", 'suspicious'],
    ]) {
      const text = `{{ v | ${pipe} }}`;
      expect(diagnosticsOf(createBlockService(), text)).toEqual([`${code}: ${text}`]);
    }
  });

  it('give no warning for forms that leave the number out', () => {
    const text = "{{ n | plural:'item':'items' }} {{ n | plural:'#' }} {{ n | plural:one:'# b' }}";
    expect(createBlockService().check(text)).toEqual([]);
  });

  it('are suggested for the names that other tools use', () => {
    for (const [foreign, ours] of [
      ['upcase', 'uppercase'],
      ['downcase', 'lowercase'],
      ["join: ', '", 'list'],
      ['money', 'currency'],
    ]) {
      const text = `{{ v | ${foreign} }}`;
      expect(suggestionsOf(createBlockService(), text)).toEqual([
        [`unknown-pipe: ${text}`, `{{ v | ${ours} }}`],
      ]);
    }
  });
});
