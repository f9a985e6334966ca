import { createBlockService, diagnosticsOf, expectError } from '../testing/create-service';

const context = {
  minutes: 65,
  four: '4',
  id: '12345678901234567',
  bigId: 12345678901234567n,
  roundedId: Number('12345678901234567'),
  due: '2025-03-10',
  today: '2025-03-05',
  start: new Date('2025-03-05T10:00:00Z'),
  end: new Date('2025-03-05T10:00:01.500Z'),
  later: new Date('2025-03-10T10:00:00Z'),
  limit: 30,
  yes: true,
  word: 'N/A',
};

function renderText(text: string, values = {}, timeZone = 'UTC') {
  return createBlockService().interpolate(text, { ...context, ...values }, { timeZone });
}

function render(expression: string, values = {}, timeZone = 'UTC') {
  return renderText(`{{ ${expression} }}`, values, timeZone);
}

function itGives(expression: string, expected: string, values = {}) {
  it(`gives "${expected}" for ${expression} with ${JSON.stringify(values)}`, () =>
    expect(render(expression, values)).toBe(expected));
}

function itThrows(expression: string, message: string, values = {}) {
  it(`throws for ${expression} with ${JSON.stringify(values)}`, () =>
    expectError(`{{ ${expression} }}`, (text) => renderText(text, values), message));
}

describe('literals', () => {
  itGives("'0' + minutes % 60", '05');
  itGives("(minutes % 60 < 10 ? '0' : '') + minutes % 60", '05');
  itGives("four * 3 + '.00'", '12.00');
  itGives("(four + '00') | number", '400');
  itGives("(four + '.' + minutes) * 2", '9.3');
  itGives("(none | default:'0') + 1", '1');
  itThrows("'2025-03-05' + 14", 'addDays');

  itGives('id == 12345678901234567 && bigId == 12345678901234567', 'true');
  itGives('id == 12345678901234568 || bigId == 12345678901234568', 'false');
  itGives('roundedId == 12345678901234567', 'true');
  itGives("'ü.' + (größe | default:-12345678901234567)", 'ü.-12345678901234567');
  itGives('names[12345678901234567]', 'Ada', { names: { '12345678901234567': 'Ada' } });
  itGives('2e18 / 1000000000000000000', '2');
  itGives('none | default:0800123456', '0800123456');
  itGives('four == 04 && minutes + 01 == 66', 'true');

  it('warns of a leading zero, but not of a fraction or a quoted code', () => {
    const service = createBlockService();
    const check = (text) => diagnosticsOf(service, text);
    const condition = '{% if zip == 01234 %}x{% endif %}';
    expect(check('{{ phone | default:0800 }}')).toEqual(['suspicious: {{ phone | default:0800 }}']);
    expect(check(condition)).toEqual(['suspicious: {% if zip == 01234 %}']);
    expect(service.check(condition)[0].message).toContain("'01234'");
    expect(check("{{ a * 0.05 + 0 }} {{ a == '007' }} {{ a01 }}")).toEqual([]);
  });
});

describe('a number that is used with a date', () => {
  itGives("due >= '2025' && due <= '2025' && due == '2025' && due > 2024 && 2026 > start", 'true');
  itGives("due >= '2026' || due > '2025' || start < '2025'", 'false');
  itGives('due > 0 && due - today > 0 && later - start >= 5 * 86400000', 'true');
  itGives('(due - today) / 86400000', '5');
  itGives('((later - start) || 0) / 3600000', '120');
  itGives('(later - start | default:0) / 3600000', '120');
  itGives("due - 86400000 | date:'d MMM'", '9 Mar');
  itGives("end - start + ' ms'", '1500 ms');
  itGives("end - start | date:'mm:ss'", '00:01');
  itGives('due - due', '0');

  for (const expression of [
    'due - today',
    'later - start',
    "due - today + ' days'",
    "due - today | plural:'# day':'# days'",
    'due - today + 1',
    'due - today > 30',
    'limit < later - start',
    'due - today == 5',
    '2025 - due',
  ]) {
    itThrows(expression, 'daysUntil');
  }
  itThrows('due - today >= true', 'no order');
  itThrows('due - 7 | date', 'addDays');
  itThrows('due > 14', 'addDays');
});

describe('Unix time in seconds', () => {
  for (const at of [1741500000, 1800000000, 631152001, -315619200]) {
    itThrows('at | date', 'seconds', { at });
    itThrows('at | addDays:1', 'seconds', { at });
    itThrows('due > at', 'seconds', { at });
  }

  it("is told apart from a birthday at midnight in the reader's time zone", () => {
    const at = Date.parse('1970-02-01T00:00+01:00');
    expect(render("at | date:'d MMM y'", { at }, 'Europe/Berlin')).toBe('1 Feb 1970');
    expect(render("at | date:'d MMM y':'Europe/Berlin'", { at })).toBe('1 Feb 1970');
  });
});

describe('zeros and booleans', () => {
  itGives("v ? 'y' : 'n'", 'y', { v: '0000' });
  itGives("v ? 'y' : 'n'", 'y', { v: '0000-00-00 is on my invoice' });
  for (const v of ['0', '0.00', '0E-8', '0001-01-01 00:00:00 +0000 UTC', '0001-01-01T00:00:00Z']) {
    itGives("v ? 'y' : 'n'", 'n', { v });
  }
  itGives("(0 | number:'2.0') ? 'y' : 'n'", 'n');
  itGives('20 + 5 * yes - yes', '24');
  itGives("v == 'true' && yes > 0", 'true', { v: 'True' });
});

describe('the order of texts', () => {
  for (const [a, b] of [
    ['9:00', '17:00'],
    ['14:07:00', '17:00'],
    ['12:30 PM', '1 pm'],
    ['1.2.9', '1.2.10'],
    ['1.9', '1.10.0'],
    ['v1.9', 'v1.10'],
    ['1.9.0-beta', 2],
    ['2025.1.0', '2025.1.2'],
    ['10000', '10001-1234'],
    ['1012 AB', 2000],
    ['3M Company', 'M'],
  ]) {
    itGives('a < b && b > a && !(a >= b)', 'true', { a, b });
  }
  itGives("'17:00:00' <= '17:00' && '19999-1234' <= '19999' && '2.0' >= '2.0.0'", 'true');

  for (const b of [100, '100', '2025-03-05', '17:00', '1.2.3']) {
    itGives('word < b || word >= b', 'false', { b });
  }
  for (const [a, b] of [
    ['1.4.2025', '2.3.2025'],
    ['01.04.25', '02.03.25'],
    ['1.200.000', '900'],
    ['1,200', 900],
    ['100 000', 900],
    ['1000-2000', 1500],
    ['1.2.0', 1.1],
    ['1.2.0-beta', '1.2.0'],
  ]) {
    itThrows('a < b', 'no order', { a, b });
  }
  itThrows("due < 'today'", 'no order');
});

describe('a plural form from the context', () => {
  for (const [form, expected] of [
    ['# items', '3 items'],
    ['items (#)', 'items (3)'],
    ['共#件', '共3件'],
    ['# C# books, #vip, #1', '3 C# books, #vip, #1'],
  ]) {
    itGives('3 | plural:form', expected, { form });
  }
  itGives("3 | plural:'# of ' + form", '3 of the # key', { form: 'the # key' });
  itGives("3 | plural:(form | default:'# items')", '3 boxes', { form: '# boxes' });
  itGives("3 | plural:(none ? '# of ' : '') + form", '3 boxes', { form: '# boxes' });
  itGives("3 | plural:'# of ' + (2 | plural:form)", '3 of 2 boxes', { form: '# boxes' });
  itGives("3 | plural:('#-day pass' | titlecase)", '3-Day Pass', {});
});
