import {
  SnippetVariable,
  analyzeSnippet,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from '../public-api';
import { createBlockService, createService, formatDiagnostic } from '../testing/create-service';

const variables: (string | SnippetVariable)[] = [
  { path: 'ticket.title', type: 'text', label: 'Subject' },
  { path: 'ticket.status', values: ['open', 'pending', 'solved'] },
  { path: 'ticket.level', type: 'number', values: [1, 2] },
  { path: 'ticket.tags', type: 'list', values: ['billing', 'urgent'] },
  { path: 'ticket.createdAt', type: 'date' },
  { path: 'ticket.dueAt', type: 'date' },
  { path: 'floor', type: 'text', values: ['10', '20'] },
  { path: 'state', values: ['active', 'used', 'internal'] },
  { path: "custom['due date']", type: 'date' },
  { path: 'vip', type: 'boolean' },
  { path: 'order.total', type: 'number' },
  { path: 'order.items[].price', type: 'number' },
  { path: 'order.items[].name', type: 'text', formerPaths: ['order.items[].title'] },
  { path: 'parcels[].code', formerPaths: ['shipments[].id'] },
  { path: 'requester.*', formerPaths: ['customer.*'] },
  { path: 'dates.*', type: 'date' },
  { path: 'agent.name', formerPaths: ['user.fullName'] },
  'note',
];

const inIf = (condition: string) => `{% if ${condition} %}y{% else %}n{% endif %}`;
const inLoop = (body: string) => `{% for item in order.items %}${body}{% endfor %}`;

describe('Described variables', () => {
  const check = (text: string, service = createBlockService()) =>
    service.check(text, { variables });
  const summarize = (text: string, service = createBlockService()) =>
    check(text, service).map((diagnostic) => formatDiagnostic(text, diagnostic));

  it('are known to the default service too', () => {
    const text = '{{ ticket.title }} {{ ticket.nope }}';
    expect(summarize(text, createService())).toEqual(['unknown-variable: {{ ticket.nope }}']);
  });

  for (const text of [
    '{{ ticket.title }} {{ note | currency }} {{ requester.city }} {{ order.total | currency }}',
    '{{ ticket.createdAt | addDays:2 | date }} {{ ticket.tags | list }}',
    inIf("order.total > 5 and ticket.createdAt < '2025-04-01'"),
    inIf("ticket.status != 'open' and ticket.tags contains 'urgent'"),
    inIf("ticket.status == '' or ticket.status == nil or ticket.level == '2'"),
    inIf("ticket.createdAt >= '2025' and ticket.title > 'M' and vip == true"),
    inIf("(ticket.createdAt | date:'H') < 12 and (ticket.createdAt | date:'EEEE') == 'Monday'"),
    inIf('(ticket.createdAt | daysUntil:ticket.dueAt) > 3'),
    inIf("(order.total | default:'none') == 'none' or floor * 2 > 5"),
    inIf('ticket.dueAt - 86400000 > ticket.createdAt'),
    inIf("ticket.title contains 'refund' and ticket.tags.size > 1"),
    "{{ ticket.tags | plural:'# tag':'# tags' }} {{ order.total * 2 | currency | uppercase }}",
    '{{ ticket.createdAt | addDays:order.total }} {{ ticket.title + 1 }}',
    '{{ (ticket.dueAt - ticket.createdAt) / 86400000 | number }}',
  ]) {
    it(`accept ${text}`, () => expect(summarize(text)).toEqual([]));
  }

  describe('type', () => {
    for (const [wrong, message, wrap = (text: string) => text] of [
      ['{{ ticket.title | currency }}', '"ticket.title" is text, so the pipe "currency"'],
      ['{{ ticket.createdAt | addDays:3 | percent }}', 'The result of "addDays" is a date'],
      ["{{ ticket.title | default:'x' | date }}", 'The result of "default" is text'],
      ['{{ ticket.createdAt | addDays:ticket.title }}', '"ticket.title" is text'],
      ['{{ ticket.tags | number }}', '"ticket.tags" is a list'],
      ['{{ dates.paid | number }}', '"dates.paid" is a date'],
      ['{{ order.items[0].name | number }}', '"order.items[0].name" is text'],
      ['{{ order.items.first.name | number }}', '"order.items.first.name" is text'],
      ['{{ item.name | number }}', '"item.name" is text', inLoop],
      ["{{ custom['due date'] | number }}", 'is a date'],
      ['{{ -ticket.title }}', 'cannot be used in a calculation'],
      ['{{ ticket.title * 2 }}', 'cannot be used in a calculation'],
      ['{{ ticket.createdAt + 14 }}', 'addDays:14'],
      ['{{ ticket.createdAt - 3600 }}', '3600 counts as milliseconds'],
      ['{% for x in ticket.createdAt %}', 'a loop needs a list', (tag) => `${tag}{% endfor %}`],
    ] as [string, string, ((text: string) => string)?][]) {
      it(`warns of ${wrong}`, () => {
        expect(summarize(wrap(wrong))).toEqual([`suspicious: ${wrong}`]);
        expect(check(wrap(wrong))[0].message).toContain(message);
      });
    }

    for (const condition of [
      'ticket.createdAt > 2024',
      '14 < ticket.createdAt',
      'ticket.dueAt - ticket.createdAt > 30',
      "ticket.createdAt < 'today'",
      'ticket.title > 5',
      "vip == 'yes'",
    ]) {
      it(`warns of the condition ${condition}`, () => {
        expect(summarize(inIf(condition))).toEqual([`suspicious: {% if ${condition} %}`]);
      });
    }

    it("never runs an app's pipe, and assumes nothing about its result", () => {
      const own = jasmine.createSpy();
      const service = createService(withPipes({ ...standardPipes, own: (value) => own(value) }));
      expect(summarize('{{ ticket.title | own | currency }}', service)).toEqual([]);
      expect(own).not.toHaveBeenCalled();
    });
  });

  describe('values', () => {
    for (const [tag, suggestion] of [
      ["{% if ticket.status == 'Solved' %}", "{% if ticket.status == 'solved' %}"],
      ['{%- if “opne” != ticket.status %}', "{%- if 'open' != ticket.status %}"],
      ["{% if ticket.tags contains 'vip' %}", undefined],
      ["{% if ticket.tags.first == 'Urgent' %}", "{% if ticket.tags.first == 'urgent' %}"],
      ["{% if state == 'inactive' %}", undefined],
      ["{% if state == 'unused' %}", undefined],
      ["{% if state == 'external' %}", undefined],
      ['{% if ticket.level == 3 %}', undefined],
      ["{% if ticket.status == 'Open' or note == 'Open' %}", undefined],
    ]) {
      it(`warns of ${tag}`, () => {
        const text = `${tag}y{% endif %}`;
        expect(summarize(text)).toEqual([`suspicious: ${tag}`]);
        expect(check(text)[0].suggestion).toBe(suggestion);
      });
    }

    it('checks each choice of a when', () => {
      const inCase = (tag: string) => `{% case ticket.status %}${tag}y{% endcase %}`;
      const [archived] = check(inCase("{% when 'open', 'archived' %}"));
      expect([archived.code, archived.start, archived.message]).toEqual([
        'suspicious',
        24,
        `'archived' is not a value of "ticket.status". Use one of 'open', 'pending', 'solved'.`,
      ]);
      expect(check(inCase("{% when 'Open', 'solved' %}"))[0].suggestion).toBe(
        "{% when 'open', 'solved' %}",
      );
    });

    it('checks a comparison in a placeholder', () => {
      expect(check("{{ ticket.status === 'Open' ? 'a' : 'b' }}")[0].suggestion).toBe(
        "{{ ticket.status === 'open' ? 'a' : 'b' }}",
      );
    });
  });

  describe('formerPaths', () => {
    /** With `*`, every other path is known, so only the renamed ones are reported. */
    function migrate(text: string) {
      const diagnostics = createBlockService().check(text, { variables: ['*', ...variables] });
      const byStart = new Map(diagnostics.map((diagnostic) => [diagnostic.start, diagnostic]));
      return [...byStart.values()].reduceRight(
        (result, { start, end, suggestion }) =>
          result.slice(0, start) + suggestion + result.slice(end),
        text,
      );
    }

    it('says that a variable was renamed', () => {
      const [{ code, message, suggestion }, ...others] = check('{{ user.fullName | uppercase }}');
      expect([code, message, suggestion, others]).toEqual([
        'unknown-variable',
        'The variable "user.fullName" was renamed. Write "agent.name".',
        '{{ agent.name | uppercase }}',
        [],
      ]);
    });

    for (const [before, after] of [
      [inIf('customer.city'), inIf('requester.city')],
      [
        inIf("customer?.a.b == 'customer.a' or user.fullName"),
        inIf("requester.a.b == 'customer.a' or agent.name"),
      ],
      [inLoop('{{ item.title }}{{ item.other }}'), inLoop('{{ item.name }}{{ item.other }}')],
      [
        '{{ order.items[1].title }}{{ order.items.last.title }}',
        '{{ order.items[1].name }}{{ order.items.last.name }}',
      ],
      [
        '{% for s in shipments %}{{ s.id }}{% endfor %}',
        '{% for s in parcels %}{{ s.code }}{% endfor %}',
      ],
      [
        '{% for customer in customer.all %}{{ customer.id }}{% endfor %}',
        '{% for customer in requester.all %}{{ customer.id }}{% endfor %}',
      ],
      ['{{ user.fullName.length }}{{ user.other }}', '{{ agent.name.length }}{{ user.other }}'],
    ]) {
      it(`migrates ${before}`, () => expect(migrate(before)).toBe(after));
    }

    it('suggests the whole tag for a path under a renamed record', () => {
      expect(
        check(inIf('customer.city')).map(({ code, suggestion }) => [code, suggestion]),
      ).toEqual([['unknown-variable', '{% if requester.city %}']]);
    });

    /** Each entry is a path, or has the form `former > current`. */
    function findRenames(entries: string[], text: string) {
      const described = entries.map((entry) => {
        const [path, ...formerPaths] = entry.split(' > ').reverse();
        return { path, formerPaths };
      });
      return createBlockService().check(text, { variables: ['*', ...described] });
    }
    const inItems = (body: string) => `{% for i in items %}${body}{% endfor %}`;

    for (const [entries, text, suggestions] of [
      [['a.b > c'], `{{ a['b'] }}{{ a?.["b"].d }}`, ['{{ c }}', '{{ c.d }}']],
      [["a['b c'] > d"], "{{ a['b c'] }}{{ a['b'] }}", ['{{ d }}']],
      [['a > b.c-d', 'e > b.360'], '{{ a }}{{ e }}', ["{{ b['c-d'] }}", "{{ b['360'] }}"]],
      [['a[].b > a[].c'], '{{ a[n - 1].b }}', ['{{ a[n - 1].c }}']],
      [['a[].first > a[].given'], '{{ a[0].first }}', ['{{ a[0].given }}']],
      [['a.* > b.*', 'b.c > b.d'], '{{ a.c }}', ['{{ b.d }}']],
      [['a.* > b.*', 'a.id'], '{{ a.c }}{{ a.id }}{{ !a }}', ['{{ b.c }}']],
      [['a > a.full', 'a.short'], '{{ a }}{{ a.full }}{{ a.short }}{{ a.x }}', ['{{ a.full }}']],
      [['items[] > items[].name'], inItems('{{ i }}{{ i.name }}'), ['{{ i.name }}']],
      [['items[].a > b', 'items[].c'], inItems('{{ i.a }}'), ['{{ b }}']],
      [
        ['items > lines', 'lines[].a > lines[].b'],
        inItems('{{ i.a }}{{ i.c }}'),
        ['{% for i in lines %}', '{{ i.b }}'],
      ],
    ] as [string[], string, string[]][]) {
      it(`migrates ${text} after ${entries.join(', ')}`, () => {
        expect(findRenames(entries, text).map(({ suggestion }) => suggestion)).toEqual(suggestions);
      });
    }

    for (const [reason, entries, text, advice] of [
      ['a loop hides the new path', ['a > i.b'], inItems('{{ a }}'), `loop's variable "i"`],
      ['two variables claim the path', ['a > b', 'a > c'], '{{ a }}', 'Write "b" or "c".'],
      ['a list was split', ['items[].a > x[].a', 'items[].b > y[].b'], inItems(''), '"x" or "y"'],
      ['a field is in another list', ['items[].a > x[].a', 'items'], inItems('{{ i.a }}'), 'x[].a'],
      ['a value has moved into a list', ['a > b[].c'], '{{ a }}', 'b[].c'],
      ['the new path is a reserved word', ['a > true'], '{{ a }}', '"true"'],
    ] as [string, string[], string, string][]) {
      it(`reports a rename without a suggestion if ${reason}`, () => {
        expect(findRenames(entries, text).map((each) => [each.message, each.suggestion])).toEqual([
          [jasmine.stringContaining(advice), undefined],
        ]);
      });
    }

    it('leaves a former path alone if it is listed again', () => {
      const reused = [{ path: 'b', formerPaths: ['a'] }, 'a'];
      expect(createService().check('{{ a }}', { variables: reused })).toEqual([]);
    });
  });

  it('ignore what is malformed, and still report everything else', () => {
    const malformed = [
      ...[null, undefined, {}, [], { path: 5 }, () => 'x'],
      { path: 'a', type: 'money', values: 'abc', formerPaths: [null, ''], label: {} },
      { path: 'b', values: [], formerPaths: 'c' },
    ] as never[];
    const text = "{{ a | currency }}{{ b == 'x' }}{{ c }}{{ d e }}";
    const diagnostics = createBlockService().check(text, { variables: malformed });
    expect(diagnostics.map((diagnostic) => formatDiagnostic(text, diagnostic))).toEqual([
      'unknown-variable: {{ c }}',
      'syntax: {{ d e }}',
    ]);
  });

  it('ignore all values if one of them is malformed', () => {
    const described = [{ path: 'a', values: ['x', true] }] as never[];
    expect(createBlockService().check(inIf('a == true'), { variables: described })).toEqual([]);
  });

  it('add up if they have the same path', () => {
    const described = [{ path: 'a', type: 'date' }, { path: 'a', label: 'A' }, 'a'] as const;
    const [{ message }] = createBlockService().check('{{ a | number }}', { variables: described });
    expect(message).toContain('"a" is a date');
  });

  it('follow an array that is changed in place', () => {
    const [service, paths] = [createBlockService(), ['a']];
    expect(service.check('{{ b }}', { variables: paths }).length).toBe(1);
    paths[0] = 'b';
    expect(service.check('{{ b }}', { variables: paths })).toEqual([]);
  });

  describe('in completions', () => {
    function complete(marked: string, service = createBlockService()) {
      const text = marked.replace('^', '');
      const found = analyzeSnippet(service, text, { variables }).completionsAt(
        `${marked}^`.indexOf('^'),
      );
      const items = found?.items.filter(({ type }) => type !== 'variable').map((item) => item.text);
      return { replaced: text.slice(found?.start, found?.end), items };
    }
    const statuses = ["'open'", "'pending'", "'solved'"];

    for (const [text, replaced, items] of [
      ['{% if ticket.status == ', '', statuses],
      ["{% if ticket.status != 'so^lved' %}", "'solved'", statuses],
      ["{% case ticket.status %}{% when 'open', ", '', statuses],
      ["{% if ticket.tags contains '", "'", ["'billing'", "'urgent'"]],
      ['{{ ticket.level === 1', '1', ['1', '2']],
      ['{% if note == ', '', []],
      ['{{ ticket.createdAt | ', '', ['default', 'date', 'addDays', 'daysUntil']],
      ['{% if (ticket.createdAt | addDays:1 | d', 'd', ['default', 'date', 'addDays', 'daysUntil']],
      [
        '{% for i in order.items %}{{ i.price | ',
        '',
        ['default', 'number', 'currency', 'percent', 'plural', 'oneOf'],
      ],
    ] as [string, string, string[]][]) {
      it(`offer what fits after ${text}`, () =>
        expect(complete(text)).toEqual({ replaced, items }));
    }

    it('offer the pipes for text after text, and plural for a list too', () => {
      const forText = complete('{{ order.total | currency | ').items;
      expect(forText).toContain('uppercase');
      expect(forText).not.toContain('currency');
      const forList = complete('{{ ticket.tags | ').items;
      expect(forList).toEqual(jasmine.arrayContaining(['list', 'plural']));
      expect(forList).not.toContain('number');
    });

    it('offer all pipes for a variable without a type, and formats after date', () => {
      const service = createService(withPipes({ ...standardPipes, ...replyPipes }), withBlocks());
      expect(complete('{{ note | ', service).items).toEqual(
        Object.keys({ ...standardPipes, ...replyPipes }),
      );
      expect(complete('{{ note | date:', service).items).toContain("'longDate'");
    });
  });
});
