import {
  InterpolationCheckOptions,
  InterpolationService,
  withLimits,
  withPipes,
} from '../public-api';
import {
  createBlockService,
  createFullService,
  createService,
  diagnosticsOf,
  errorOf,
  expectError,
  formatDiagnostic,
  suggestionsOf,
} from '../testing/create-service';

const variables = ['customer.firstName', 'customer.name', 'tags', 'custom.*', 'labels.open'];

/** Returns the text with the first diagnostic's suggestion applied, if it has one. */
function applySuggestion(
  service: InterpolationService,
  text: string,
  options: InterpolationCheckOptions = {},
) {
  const [{ start, end, suggestion }] = service.check(text, { variables, ...options });
  return suggestion && text.slice(0, start) + suggestion + text.slice(end);
}

describe('errors', () => {
  it('are all reported at once, with their positions in the original text', () => {
    const text =
      "{{ customer's name }} {{ ok }}\r\n {{ a | default:'x }}\r{{ b | default:'y' }}{{ f() }}";
    const service = createFullService();
    const found = service.check(text);
    expect(
      found.map((each) => [each.code, each.line, each.column, text.slice(each.start, each.end)]),
    ).toEqual([
      ['syntax', 1, 1, "{{ customer's name }}"],
      ['syntax', 2, 2, "{{ a | default:'x }}"],
      ['unsupported', 3, 22, '{{ f() }}'],
    ]);
    expect(errorOf(() => service.compile(text)).diagnostics).toEqual(found);
  });

  it('have a message that shows the first problem with an excerpt of its line', () => {
    expect(
      errorOf(() => createService().compile('Dear\nHi {{ order.total() }},\nBye')).message,
    ).toBe(
      'Line 2, column 4: a placeholder can only read a value, so it cannot call "total()". ' +
        'Use a variable that holds the result.\n  Hi {{ order.total() }},\n     ^^^^^^^^^^^^^^^^^^^',
    );
  });

  it('have a useful message even when there is no path or no cause to name', () => {
    const service = createFullService();
    const throwing = (thrown) =>
      Object.defineProperty({}, 'a', {
        get: () => {
          throw thrown;
        },
      });
    const renderStrictly = (text) => service.interpolate(text, {}, { missing: 'throw' });
    const compileWithoutPipes = (text) => createService(withPipes({})).compile(text);
    expectError('{{ 1 / 0 }}', renderStrictly, 'no value for "1 / 0"', 'missing: {{ 1 / 0 }}');
    expectError(
      '{{ a }}',
      (text) => service.interpolate(text, throwing('Offline.')),
      'filled in. Offline.',
    );
    expectError('{{ a }}', (text) => service.interpolate(text, throwing(7)), 'Tell a developer.');
    expectError('{{ a | b }}', compileWithoutPipes, 'Remove it.', 'unknown-pipe: {{ a | b }}');
  });

  it('are not caused by unknown entities in a string, and have the right position after a repaired link', () => {
    const link = '<a href="https://a.b/">https://a.b/</a>{{ id }}';
    const service = createFullService();
    expect(service.interpolate("{{ '&nope;&#0;' }}", {}, { escape: 'html' })).toBe(
      '&amp;nope;\ufffd',
    );
    expect(diagnosticsOf(service, `${link} {{ a b }}`, { escape: 'html' })).toEqual([
      'syntax: {{ a b }}',
    ]);
  });

  it('keep the excerpt of a long line short', () => {
    const text = `${'x'.repeat(9999)}{{ a b }}${'y'.repeat(9999)}`;
    expect(errorOf(() => createService().compile(text)).message.length).toBeLessThan(300);
  });

  for (const [expression, code, words] of [
    ['', 'syntax', 'empty'],
    ["'open", 'syntax', 'quote'],
    ['a = 1', 'syntax', 'assign'],
    ['f(a[0] += 1)', 'syntax', 'assign'],
    ['a;b', 'syntax', 'cannot be read'],
    ['a.0', 'syntax', 'digit'],
    ['1.2.3', 'syntax', 'decimal point'],
    ['#if a', 'syntax', 'Blocks'],
    ['a?.b', 'unsupported', 'Write "a.b"'],
    [
      'custom.order-id',
      'unsupported',
      "custom['order-id'], and ask a developer to switch on withExpressions()",
    ],
    ['a | uppercase', 'unsupported', 'withPipes()'],
    ["a | replace: 'x', 'y'", 'unsupported', 'withPipes()'],
    ['a ? b : c', 'unsupported', 'withExpressions()'],
    ['!a', 'unsupported', 'The operator "!"'],
    ['(a)()', 'unsupported', 'cannot call'],
    ['a in b', 'unsupported', '"in" is not allowed'],
    ['typeof a', 'unsupported', 'typeof'],
    ['x => x', 'unsupported', 'arrow function'],
    ['`${a}`', 'unsupported', 'backticks'],
  ]) {
    it(`explain the problem in {{ ${expression} }}`, () => {
      expect(createService().check(`{{ ${expression} }}`)).toEqual([
        jasmine.objectContaining({
          code,
          severity: 'error',
          start: 0,
          end: `{{ ${expression} }}`.length,
          message: jasmine.stringContaining(words),
        }),
      ]);
    });
  }
});

describe('warnings', () => {
  const warningMessages = (text) =>
    createFullService()
      .check(text, { variables })
      .map(({ message }) => message);

  it('report each opening delimiter that is not closed', () => {
    const found = createService().check('{{ a }} {{ b and {{ c');
    expect(found.map(({ code, severity, start }) => [code, severity, start])).toEqual([
      ['unclosed', 'warning', 8],
      ['unclosed', 'warning', 17],
    ]);
  });

  it('about other tools’ placeholders stop once there are more than maxPlaceholders', () => {
    const service = createService(withLimits({ maxPlaceholders: 2 }));
    expect(diagnosticsOf(service, '#{a.b} '.repeat(9))).toEqual([
      'foreign-syntax at 0: #{a.b}',
      'foreign-syntax at 7: #{a.b}',
      'foreign-syntax at 14: #{a.b}',
    ]);
  });

  it('are not given for paths that the variables option lists, or without that option', () => {
    expect(
      warningMessages(
        "{{tags.length}}{{custom.a.b}}{{custom['x y']}}{{labels[tags[0].x]}}{{customer && custom}}",
      ),
    ).toEqual([]);
    expect(createService().check('{{ anything }}')).toEqual([]);
  });

  it('name each path that the variables option does not list', () => {
    expect(warningMessages('{{ cust | default:tags.size }} {{ customer.age }}')).toEqual(
      ['cust', 'tags.size', 'customer.age'].map(
        (path) => `There is no variable "${path}". Check its spelling.`,
      ),
    );
  });

  it('do not report ask.* and cursor as typos', () => {
    expect(warningMessages('{{ ask.amount }} {{ cursor }}')).toEqual([
      'There is no variable "ask.amount". This snippet cannot ask the agent for that value.',
      'There is no variable "cursor". This snippet cannot set the cursor position.',
    ]);
  });
});

describe('suggestions', () => {
  for (const [typed, corrected] of [
    ['{{customer?.name}}', '{{customer.name}}'],
    ['{{{ tags }}}!', '{{ tags }}!'],
    ["{{ customer's name }}", '{{ customer.name }}'],
    ['{{ this.tags }}', '{{ tags }}'],
    ["{{ customer['name'] }}", '{{ customer.name }}'],
    ['{{ customer..name }}', '{{ customer.name }}'],
    ['{{ tags // all }}', '{{ tags }}'],
    ['{{ customer.first name }}', '{{ customer.firstName }}'],
    ['{{ customer.first_name }}', '{{ customer.firstName }}'],
    ['{{ Customer.fristName }}', '{{ customer.firstName }}'],
    ['{{ firstName }}', '{{ customer.firstName }}'],
    ['{{ tgas.length }}', '{{ tags.length }}'],
    ['{{ custmo.plan }}', '{{ custom.plan }}'],
    ['Hi {{ tags }, and {{ tags }}', 'Hi {{ tags }}, and {{ tags }}'],
    ['Hi {{ tags }, bye', 'Hi {{ tags }}, bye'],
    ['Hi {{tags and bye', 'Hi {{tags}} and bye'],
  ]) {
    it(`correct ${typed}`, () => expect(applySuggestion(createService(), typed)).toBe(corrected));
  }

  for (const [typed, corrected] of [
    ['{{ tags | upercase }}', '{{ tags | uppercase }}'],
    ['{{ tags.0 }}', '{{ tags[0] }}'],
    ["{{ tags | fallback: 'x' }}", "{{ tags | default: 'x' }}"],
    ["{{ tags | date: 'd', 'UTC' }}", "{{ tags | date: 'd':'UTC' }}"],
    [`{{ tags | default:"x' }}`, '{{ tags | default:"x" }}'],
    ["{{ tags | default 'x' }}", "{{ tags | default:'x' }}"],
    ["{{ tags | default('x') }}", "{{ tags | default:'x' }}"],
    ["{{ tags | default:'x }}", "{{ tags | default:'x' }}"],
    ["{{ tags = 'a' ? 1 : 2 }}", "{{ tags === 'a' ? 1 : 2 }}"],
    ["{{ tag | default:'tag' }}", "{{ tags | default:'tag' }}"],
    ['{{ custom.order-id }}', "{{ custom['order-id'] }}"],
  ]) {
    it(`correct ${typed} when pipes and expressions are enabled`, () =>
      expect(applySuggestion(createFullService(), typed)).toBe(corrected));
  }

  it('correct the tags of a block together', () =>
    expect(suggestionsOf(createBlockService(), '{{#if tags}}Thanks{{/if}}')).toEqual([
      ['syntax: {{#if tags}}', '{% if tags %}'],
      ['syntax: {{/if}}', '{% endif %}'],
    ]));

  it('keep the HTML tags that an editor put inside a placeholder', () => {
    expect(applySuggestion(createService(), '<b>{{ tag</b>&nbsp;}}', { escape: 'html' })).toBe(
      '<b>{{ tags\u00a0}}</b>',
    );
  });

  it('are left out when they would be a guess, or would cause another error', () => {
    for (const text of ['{{ order.total() }}', '{{ tags.0 }}', '{{ nothing.alike }}']) {
      expect(applySuggestion(createService(), text)).withContext(text).toBeUndefined();
    }
  });

  for (const [typed, known, isOffered] of [
    ['order.unpaid', ['order.paid'], false],
    ['maxTotal', ['minTotal'], false],
    ['ticket.bcc', ['ticket.cc'], false],
    ['lastName', ['listName'], false],
    ['dueRate', ['dueDate'], false],
    ['employer', ['employee'], false],
    ['weight', ['height'], false],
    ['address', ['address2'], false],
    ['#paid', ['paid'], false],
    ['-total', ['total'], false],
    ['total // count', ['total', 'count'], false],
    ['ordr', ['order', 'ordre'], false],
    ['customer.nane', ['customer.name'], true],
    ['totel', ['total'], true],
    ['firsttName', ['firstName'], true],
    ['ustomer.name', ['customer.name'], true],
    ['customers.name', ['customer.name'], true],
    ['prenom', ['prénom'], true],
  ] as [string, string[], boolean][]) {
    it(`${isOffered ? 'offer' : 'do not offer'} ${known[0]} for ${typed}`, () =>
      expect(applySuggestion(createService(), `{{ ${typed} }}`, { variables: known })).toBe(
        isOffered ? `{{ ${known[0]} }}` : undefined,
      ));
  }

  it('do not offer another pipe, although the message names it', () => {
    const [{ message, suggestion }] = createBlockService().check('{{ tags | last }}');
    expect([message, suggestion]).toEqual([jasmine.stringContaining('"list"'), undefined]);
  });

  it('correct all the misspelt paths of a placeholder at once', () =>
    expect(applySuggestion(createFullService(), '{{ customer.nmae || tgas }}')).toBe(
      '{{ customer.name || tags }}',
    ));

  for (const [text, escape] of [
    ['{{ customer.nmae || nothing }}'],
    ['{{ nothing | upercase }}'],
    ['{{#tags}}Thanks{{/tags}}'],
    ['{{#if nothing}}Thanks{{/if}}'],
    ['{% iff tags %}Thanks'],
    ['<p style="color:{tags}">Thanks</p>', 'html'],
  ] as [string, 'html'?][]) {
    it(`are left out for ${text}, where a problem would be left`, () => {
      const found = createBlockService().check(text, { variables, escape });
      expect(found.length).toBeGreaterThan(0);
      expect(found.filter((each) => 'suggestion' in each)).toEqual([]);
    });
  }

  it('are verified in the error that compile throws too', () => {
    const { diagnostics } = errorOf(() => createBlockService().compile('{% iff a %}Thanks'));
    expect(diagnostics.map(({ suggestion }) => suggestion)).toEqual([undefined]);
  });

  it('never offer a field with a different number', () => {
    const variables = ['ticket.field_360002', 'address2'];
    for (const [text, suggestion] of [
      ['{{ ticket.field_360001 }}'],
      ['{{ ticket.field_36002 }}'],
      ['{{ address1 }}'],
      ['{{ ticket.feild_360002 }}', '{{ ticket.field_360002 }}'],
    ]) {
      expect(suggestionsOf(createService(), text, { variables })).toEqual([
        [`unknown-variable: ${text}`, suggestion],
      ]);
    }
  });

  it('do not remove "this" where it means the item of a Handlebars loop', () => {
    const text = '{{#each rows}}{{ this.title }}{{/each}}';
    const [, diagnostic] = createService().check(text);
    expect([formatDiagnostic(text, diagnostic), diagnostic.suggestion]).toEqual([
      'unsupported: {{ this.title }}',
      undefined,
    ]);
  });
});
