import { withPipes } from '../public-api';
import { createFullService, errorOf, formatDiagnostic } from '../testing/create-service';
import { itPassesCase } from '../testing/example-case';

describe('missing values in expressions', () => {
  const context = { first: 'Ada', blank: ' ', nil: null, n: 5, at: 0, record: {}, list: [] };

  for (const [expression, expect, missing] of [
    ['blank', ' ', ['blank']],
    ["first + ' ' + last | uppercase", 'ADA ', ['last']],
    ["'Dear ' + record", 'Dear ', ['record']],
    ["(last + ' ' + other) | default:'there'", 'there', []],
    ["last | default:'Dear ' + other", 'Dear ', ['other']],
    ["first | default:'Dear ' + other", 'Ada', []],
    ["'Dear ' + last || 'x'", 'Dear ', ['last']],
    ['last || other', '', ['other']],
    ['(nil ?? 0) + n', '5', []],
    ['n + nil', '', ['nil']],
    ['-blank', '', ['blank']],
    ['first * 2', '', ['first']],
    ["nil * 2 > 1 ? 'a' : 'b'", 'b', []],
    ["nil / 100 | currency | default:'-'", '-', []],
    ['n + blank | currency', '', ['blank']],
    ['total | currency:code', '', ['total', 'code']],
    ["n | number:'1.0':language", '5', ['language']],
    ["at | date:'y':zone", '1970', ['zone']],
    ["n | currency:(code || 'EUR')", '€5.00', []],
    ['list[0].name', '', ['list[0].name']],
    ["record['a b']", '', ["record['a b']"]],
    ['record[key]', '', ['key']],
  ] as [string, string, string[]][]) {
    const text = `{{ ${expression} }}`;
    itPassesCase({ text, context, expect, missing, features: ['pipes', 'expressions'] });
  }

  it('treats a division by zero as a missing value without a path', () => {
    const [part] = createFullService().compile('{{ n / 0 }}').toParts(context);
    expect(part).toEqual(jasmine.objectContaining({ type: 'missing', text: '', paths: [] }));
  });

  it("does not report a missing value that an app's pipe replaces", () => {
    const service = createFullService(withPipes({ dash: (value) => value || '-' }));
    const parts = service.compile("{{ nil * 2 | dash }}{{ 'a' + nil | dash }}").toParts(context);
    expect(parts.map(({ type }) => type)).toEqual(['value', 'missing']);
  });

  it("throws for each missing value under missing: 'throw', and only in that call", () => {
    const service = createFullService();
    const text = `{{ first }} {{ 'a' + last }} <a href="/{{ id }}">`;
    const strict = service.compile(text, { missing: 'throw', escape: 'html' });
    for (const render of [() => strict.interpolate(context), () => strict.toParts(context)]) {
      const { diagnostics } = errorOf(render);
      expect(diagnostics.map((each) => [formatDiagnostic(text, each), each.message])).toEqual([
        ["missing: {{ 'a' + last }}", 'There is no value for "last".'],
        ['missing: {{ id }}', 'There is no value for "id".'],
      ]);
    }
    expect(service.interpolate(text, context, { escape: 'html' })).toBe('Ada a <a href="/">');
  });
});
