import { Component, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  InterpolationCheckOptions,
  InterpolationService,
  SnippetVariable,
  includeSnippet,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import { Snippet, SnippetPicker, provideSnippetLabels } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';

@Component({
  imports: [SnippetPicker],
  providers: [
    provideSnippetLabels({ field: (path) => (path === 'ask.why' ? 'Grund' : undefined) }),
  ],
  template: `<form (submit)="outer($event)" (input)="outer($event)">
    <textarea
      askForMissing
      [ngxSnippetPicker]="[{ title: 'T', text: text() }]"
      [snippetContext]="context()"
      [snippetVariables]="variables()"
      [snippetOptions]="options()"
      (snippetInserted)="inserted($event)"
    ></textarea>
  </form>`,
})
class Host {
  readonly text = signal('');
  readonly options = signal<InterpolationCheckOptions>({});
  readonly variables = signal<SnippetVariable[] | ((snippet: Snippet) => SnippetVariable[]) | null>(
    null,
  );
  readonly context = signal<unknown>(
    Object.freeze({
      credit: includeSnippet(inject(InterpolationService).compile('Get {{ ask.sum | currency }}.')),
      order: Object.freeze({ items: [{ name: 'Lamp' }, {}] }),
    }),
  );
  readonly inserted = jasmine.createSpy();
  readonly outer = jasmine.createSpy();
}

describe('askForMissing', () => {
  async function choose(
    text: string,
    options: InterpolationCheckOptions = {},
    setUp?: (host: Host) => void,
  ) {
    TestBed.configureTestingModule({
      providers: [
        provideInterpolation(withPipes({ ...standardPipes, ...replyPipes }), withBlocks()),
      ],
    });
    const fixture = TestBed.createComponent(Host);
    fixture.componentInstance.text.set(text);
    fixture.componentInstance.options.set(options);
    setUp?.(fixture.componentInstance);
    await fixture.whenStable();
    const user = new TextareaUser(fixture.nativeElement);
    user.type('A /^ Z');
    const row = user.options[0].querySelector('.detail')?.textContent;
    user.press('Enter');
    const inputs = () => [
      ...document.querySelectorAll<HTMLInputElement>('[role=dialog] :is(input, textarea)'),
    ];
    return {
      host: fixture.componentInstance,
      textarea: user.textarea,
      row,
      fields: () =>
        inputs().map(
          ({ labels, type, inputMode }) =>
            `${labels?.[0].textContent.trim()}: ${inputMode ? 'number' : type.replace('area', '')}`,
        ),
      inputs,
      inserted: () => fixture.componentInstance.inserted.calls.argsFor(0)[0],
      required: () => inputs().map(({ required }) => required),
      async pick(index: number) {
        inputs()[index].click();
        await fixture.whenStable();
      },
      shown: (selector) => document.querySelector(`[role=dialog] ${selector}`)?.textContent,
      async fill(index: number, value: string) {
        inputs()[index].value = value;
        inputs()[index].dispatchEvent(new InputEvent('input', { bubbles: true }));
        await fixture.whenStable();
      },
      async press(key: string) {
        inputs()[0].dispatchEvent(
          new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
        );
        await fixture.whenStable();
      },
    };
  }

  it("names a field and its gap by the field label, or else by the variable's label", async () => {
    const variables = [
      { path: 'custom.f360', label: 'Plan' },
      { path: 'ask.why', label: 'Reason' },
    ];
    const { fields, shown } = await choose('{{ custom.f360 }} {{ ask.why }}', { variables });
    expect(fields()).toEqual(['Plan: text', 'Grund: text']);
    expect(shown('.missing')).toContain('Plan');
  });

  it('shows one labelled field for each path, of the type that its pipe expects', async () => {
    const { fields } =
      await choose(`{{ ask.refundAmount }} {{ ask.refundAmount | currency:order.code }}
      {{ ask.day | addDays:ask.days | date:'d MMMM' }} {{ ask.at | date:'HH:mm' }} {{ ask.n * 2 }} {{ ask.why }}
      {{ customer.firstName }} {{ agent.first_name }} {% for i in order.items %}{{ i.name }}{% endfor %}`);
    expect(fields()).toEqual([
      'Refund amount: number',
      'Order code: text',
      'Day: date',
      'Days: number',
      'At: datetime-local',
      'N: number',
      'Grund: text',
      'Customer first name: text',
      'Agent first name: text',
      'Items 2 name: text',
    ]);
  });

  it('previews formatted answers, inserts on Enter, and reports values that are still missing', async () => {
    const form = await choose(
      '{% for i in order.items %}{{ i.name | uppercase }} {% endfor %}{{ left }}!',
    );
    await form.fill(0, 'rug');
    expect(form.shown('.preview')).toBe('LAMP RUG Left!');
    expect(form.host.outer).not.toHaveBeenCalled();
    await form.press('Enter');
    expect(form.textarea.value).toBe('A LAMP RUG ! Z');
    expect(form.host.inserted.calls.argsFor(0)[0].missing).toEqual([
      jasmine.objectContaining({ paths: ['left'], offset: 11 }),
    ]);
    expect(form.fields()).toEqual([]);
  });

  it('adds questions when an answer reveals more missing values', async () => {
    const { fill, fields } = await choose('{{ n | number }}{% if n > 5 %}{{ ask.why }}{% endif %}');
    await fill(0, '6');
    expect(fields()).toEqual(['N: number', 'Grund: text']);
    await fill(0, '4');
    expect(fields()).toEqual(['N: number']);
  });

  it('returns to the untouched draft on Escape', async () => {
    const { fill, press, textarea, host } = await choose('{{ a }}');
    await fill(0, 'x');
    await press('Escape');
    expect([textarea.value, textarea.selectionStart, document.activeElement]).toEqual([
      'A / Z',
      3,
      textarea,
    ]);
    expect(host.inserted).not.toHaveBeenCalled();
  });

  it('inserts at the end of a draft that the app has changed meanwhile', async () => {
    const { fill, press, textarea } = await choose('{{ a }}');
    textarea.value = 'New ';
    await fill(0, 'x');
    await press('Enter');
    expect(textarea.value).toBe('New x');
  });

  it('escapes answers in an HTML snippet', async () => {
    const { fill, press, textarea } = await choose('<p>{{ a }}</p>', { escape: 'html' });
    await fill(0, '<b>&');
    await press('Enter');
    expect(textarea.value).toBe('A <b>& Z');
  });

  it("requires its fields under missing: 'throw', except one that only adds a branch", async () => {
    const text = '{{ a }}{% if ask.note %}{{ ask.note }}{% endif %}';
    const { press, fill, shown, required, textarea } = await choose(text, { missing: 'throw' });
    expect(required()).toEqual([true, false]);
    await fill(0, ' ');
    await press('Enter');
    expect(shown('[role=alert]')).toContain('no value for "a"');
    expect(textarea.value).toBe('A / Z');
  });

  it('requires an answer to a condition, and then asks for the values in its branch', async () => {
    const { fields, pick, fill, press, textarea } = await choose(
      '{% if ask.refund %}{{ ask.sum | currency }}{% else %}No: {{ ask.why }}{% endif %} {{ b }}',
    );
    expect(fields()).toEqual(['Yes: radio', 'No: radio', 'B: text']);
    await press('Enter');
    expect(textarea.value).toBe('A / Z');
    await pick(0);
    await fill(2, '1 250,5');
    await pick(1);
    expect(fields()).toEqual(['Yes: radio', 'No: radio', 'Grund: text', 'B: text']);
    await pick(0);
    await press('Enter');
    expect(textarea.value).toBe('A $1,250.50  Z');
  });

  for (const [text, ...expected] of [
    ["{% case ask.x %}{% when 'a', 'b' %}{% when 3 %}{% endcase %}", 'a', 'b', '3'],
    ["{% case ask.x %}{% when 'a' %}{% when 'b' %}{% else %}{% endcase %}", 'a', 'b', 'Other'],
    ["{% if ask.x == 'a' %}{{ ask.x }}{% elsif 'b' == ask.x %}{% endif %}", 'a', 'b'],
    ["{% if ask.x == 'a' %}{% endif %}", 'a', 'Other'],
    ["{% if ask.x != 'a' and ask.x != 'b' %}{% endif %}", 'a', 'b', 'Other'],
    ["{{ ask.x == 'a' || ask.x == 'b' ? 1 : 2 }}", 'a', 'b', 'Other'],
    ['{% unless ask.x == true %}{% endunless %}', 'Yes', 'No'],
    ["{{ !ask['x y'] ? 1 : 2 }}", 'Yes', 'No'],
    ["{{ ask.x | oneOf:'a':'b' | uppercase }}{% if ask.x == 'a' %}{% else %}{% endif %}", 'a', 'b'],
    ['{{ ask.x | oneOf:5:10 | currency }} {{ ask.x | number }}', '5', '10'],
  ]) {
    it(`has radio buttons for ${text}`, async () =>
      expect((await choose(text)).fields()).toEqual(expected.map((label) => `${label}: radio`)));
  }

  for (const [text, type] of [
    ['{% if ask.x %}Note: {{ ask.x }}{% endif %}', 'text'],
    ['{% if ask.x %}{{ ask.x | currency }}{% endif %}', 'number'],
    ["{% if ask.x == 'a' %}{% else %}{{ ask.x }}{% endif %}", 'text'],
    ['{% if ask.x contains other or ask.x == blank %}{% endif %}', 'text'],
    ["{{ ask.x }}{% if ask.x contains 'urgent' %}{% endif %}", 'text'],
    ["{% if (ask.x | lowercase) contains 'a' %}{% endif %}", 'text'],
    ["{% if 'abc' contains ask.x %}{% endif %}", 'text'],
    ['{% if ask.x > 5 %}{% endif %}', 'number'],
    ['{% if ask.x > other %}{% endif %}', 'text'],
    ["{% if ask.x < '2025-03-05' %}{% endif %}", 'date'],
    ["{{ ask.x | addDays:1 | date:'short' }}", 'datetime-local'],
    ['{{ ask.x | date:"d MMMM \'H\'" }} a-b', 'date'],
  ]) {
    it(`has a field for ${type} in ${text}`, async () =>
      expect((await choose(text)).fields()).toEqual([`X: ${type}`]));
  }

  it("names the open questions in the list, before the snippet's text", async () => {
    const { row } = await choose(
      '{% if ask.refund %}Yes.{% elsif ask.why == 1 or vip %}So.{% else %}No, {{ ask.name }}.{% endif %}',
    );
    expect(row).toBe('[Refund?] [Grund?] No, [Name].');
  });

  it('asks for what an included snippet lacks', async () => {
    const { fields, fill, press, textarea } = await choose('{{ credit }}');
    expect(fields()).toEqual(['Sum: number']);
    await fill(0, '5');
    await press('Enter');
    expect(textarea.value).toBe('A Get $5.00. Z');
  });

  it('takes the last branch for "other"', async () => {
    const { pick, press, textarea } = await choose(
      "{% case ask.x %}{% when 'Other' %}a{% else %}b{% endcase %}",
    );
    await pick(1);
    await press('Enter');
    expect(textarea.value).toBe('A b Z');
  });

  it('discards a "yes" answer when a later branch prints that value', async () => {
    const { pick, fields, shown } = await choose(
      '{% if ask.a %}{% if ask.b %}{{ ask.a }}{% endif %}{% endif %}',
    );
    await pick(0);
    expect([fields(), shown('.preview')]).toEqual([['A: text'], '']);
  });

  it('asks the user to rewrite an ambiguous amount', async () => {
    const { fill, press, shown, textarea } = await choose('{{ n | number }}');
    await fill(0, '1.250');
    await press('Enter');
    expect([shown('.hint'), textarea.value]).toEqual([
      jasmine.stringContaining('1250 or 1.25'),
      'A / Z',
    ]);
  });

  it('says that an amount is not a number, and accepts one with a currency code', async () => {
    const { fill, press, shown, textarea } = await choose('{{ n | number }}');
    await fill(0, '1.250');
    await fill(0, 'abc');
    await press('Enter');
    expect(shown('.hint')).toContain('not a number');
    await fill(0, '12.50 EUR');
    await press('Enter');
    expect(textarea.value).toBe('A 12.5 Z');
  });

  it("keeps to the app's language if it has translated only one message for amounts", async () => {
    TestBed.configureTestingModule({
      providers: [provideSnippetLabels({ unclearAmount: 'Bitte eine Zahl eingeben.' })],
    });
    const { fill, shown } = await choose('{{ n | number }}');
    await fill(0, 'abc');
    expect(shown('.hint')).toContain('Bitte eine Zahl eingeben.');
  });

  it("shows a question's default in the row, wherever the snippet reads that question", async () => {
    const { row } = await choose('{{ ask.days | default:3 }} {{ ask.days + 1 }} {{ ask.note }}');
    expect(row).toBe('3 4 [Note]');
  });

  it('takes the labels of the row, the fields and the gaps from snippetVariables', async () => {
    const text = '{% if ask.a %}!{% endif %}{{ ask.b }}';
    const { row, shown } = await choose(text, {}, (host) =>
      host.variables.set(({ title }) => [
        { path: 'ask.a', label: 'Urgent' },
        { path: 'ask.b', label: `Note for ${title}` },
      ]),
    );
    expect(row).toBe('[Urgent?] [Note for T]');
    expect([shown('legend'), shown('.missing')]).toEqual(['Urgent', 'Note for T']);
  });

  it('reports the answers by path, without empty ones, and with null for "Other"', async () => {
    const { fill, pick, press, host } = await choose(
      "{{ ask.sum | number }}{{ ask.left }}{% if ask.x == 'a' %}{% endif %}",
    );
    await fill(0, '12,5');
    await pick(3);
    await press('Enter');
    expect(host.inserted.calls.argsFor(0)[0].answers).toEqual({ 'ask.sum': 12.5, 'ask.x': null });
  });

  it('reports the context itself if nothing was asked', async () => {
    const { host } = await choose('Hi');
    const [{ answers, context }] = host.inserted.calls.argsFor(0);
    expect(answers).toEqual({});
    expect(context).toBe(host.context());
  });

  class Customer {
    readonly #name = 'Ada';
    get name(): string {
      return this.#name;
    }
    toString(): string {
      return this.#name;
    }
  }
  for (const [kind, context] of Object.entries({
    'frozen records': Object.freeze({ c: Object.freeze({ name: 'Ada' }), items: [{ n: 1 }, {}] }),
    'class instances': { c: new Customer(), items: [{ n: 1 }, new Customer()] },
    'Maps and Sets': new Map<string, unknown>([
      ['c', new Map([['name', 'Ada']])],
      ['items', new Set([{ n: 1 }, {}])],
    ]),
    signals: { c: signal({ name: signal('Ada') }), items: signal([{ n: 1 }, signal({})]) },
  })) {
    it(`reports a context that gives the same text, and leaves ${kind} unchanged`, async () => {
      const text =
        '{{ c.name }} {{ c.phone }} {{ ask.why }} {% for i in items %}{{ i.n }}{% endfor %} {{ c }}';
      const { fill, press, host } = await choose(text, {}, (each) => each.context.set(context));
      const service = TestBed.inject(InterpolationService);
      const before = service.interpolate(text, context);
      for (const [index, value] of ['030', 'late', '2'].entries()) await fill(index, value);
      await press('Enter');
      const [insertion] = host.inserted.calls.argsFor(0);
      expect(insertion.text).toMatch(/^Ada 030 late 12 /);
      expect(service.interpolate(text, insertion.context)).toBe(insertion.text);
      expect(service.interpolate(text, context)).toBe(before);
    });
  }

  for (const [text, ...expected] of [
    ["{% if ask.x contains 'a' or ask.x == blank %}{% endif %}", 'a'],
    ["{% if ask.x contains 'a' and ask.x contains 'b' %}{% endif %}", 'a', 'b'],
    [
      "{% if ask.x %}{% if ask.x contains 'a' %}{% elsif ask.x contains 2 %}{% endif %}{% endif %}",
      'a',
      '2',
    ],
    ["{{ ask.x | list }}{% if ask.x contains 'a' %}{% endif %}", 'a'],
    ["{% for x in ask.x %}{% endfor %}{% if ask.x contains 'a' %}{% endif %}", 'a'],
  ]) {
    it(`has checkboxes for ${text}`, async () =>
      expect((await choose(text)).fields()).toEqual(expected.map((label) => `${label}: checkbox`)));
  }

  it('gives the checked boxes as a list, and asks for what their branches need', async () => {
    const { pick, fields, press, inserted } = await choose(
      "{% if ask.d contains 'a' %}{{ ask.n }}{% endif %}{% if ask.d contains 'b' %}{% endif %}{{ ask.d | list }}",
    );
    await pick(1);
    await pick(0);
    expect(fields()).toEqual(['a: checkbox', 'b: checkbox', 'N: text']);
    await press('Enter');
    expect([inserted().text, inserted().answers]).toEqual(['a and b', { 'ask.d': ['a', 'b'] }]);
  });

  it('has one field for a list, which also gives its size and its items', async () => {
    const { fields, fill, press, inserted } = await choose(
      "{% if ask.s.size > 1 %}{{ ask.s | plural:'# step':'# steps' }}:{% for s in ask.s %} {{ s }}{% endfor %}, last {{ ask.s.last }}{% endif %}",
    );
    expect(fields()).toEqual(['S: text']);
    await fill(0, ' a \n\nb\n');
    expect(fields()).toEqual(['S: text']);
    await press('Enter');
    expect([inserted().text, inserted().answers]).toEqual([
      '2 steps: a b, last b',
      { 'ask.s': ['a', 'b'] },
    ]);
  });

  const NUMBERED = '{% for s in ask.s %}{{ forloop.index }}. {{ s }}\n{% endfor %}';
  const BULLETED = '{% for s in ask.s %}- {{ s }}\n{% endfor %}';
  for (const [text, typed, items] of [
    [NUMBERED, '1. Open\n2)\tTap\n- twice\n(3) 1.5 kg', ['Open', 'Tap', 'twice', '1.5 kg']],
    [NUMBERED, '1. Open', ['Open']],
    [NUMBERED, '1.5 kg\n2.5 kg\n-5\n*new*', ['1.5 kg', '2.5 kg', '-5', '*new*']],
    [NUMBERED, '1. Mai\n3. Oktober', ['1. Mai', '3. Oktober']],
    [BULLETED, '•Open\n* Tap\n- -5', ['Open', 'Tap', '-5']],
    [BULLETED, '4. Open\n5. Tap', ['Open', 'Tap']],
    [BULLETED, '1. Mai', ['1. Mai']],
    ['{% for s in ask.s %}{{ s }}\n{% endfor %}', '1. Open\n2. Tap', ['1. Open', '2. Tap']],
  ] as const) {
    it(`gives each item of ${JSON.stringify(typed)} one marker in ${JSON.stringify(text)}`, async () => {
      const { fill, press, inserted } = await choose(text);
      await fill(0, typed);
      await press('Enter');
      expect(inserted().answers).toEqual({ 'ask.s': items });
    });
  }

  for (const [text, placeholder, expected, answers] of [
    ['{{ ask.x | default:3 }}', '3', '3', { 'ask.x': 3 }],
    ["{{ ask.x || 'soon' }}", 'soon', 'soon', { 'ask.x': 'soon' }],
    ['{{ ask.x | default:order.items.first.name }}', 'Lamp', 'Lamp', { 'ask.x': 'Lamp' }],
    ["{{ ask.x | default:1 }} {{ ask.x | plural:'day':'days' }}", '1', '1 day', { 'ask.x': 1 }],
    ['{{ ask.x | default:1 }} {{ ask.x | default:2 }}', '1', '1 2', {}],
    ["{{ ask.x | currency | default:'free' }}", 'free', 'free', {}],
    ["{% if ask.x %}!{% endif %}{{ ask.x | default:'none' }}", 'none', 'none', {}],
    ["a{{ ask.x | default:'' }}", '', 'a', {}],
  ] as const) {
    it(`asks for ${text}, and uses the default if the field stays empty`, async () => {
      const { inputs, press, inserted, row } = await choose(text, { missing: 'throw' });
      expect(row).not.toContain(text.includes('if') ? '[X]' : '[X?]');
      expect(inputs().map((input) => input.placeholder)).toEqual([placeholder]);
      await press('Enter');
      expect([inserted().text, inserted().answers]).toEqual([expected, answers]);
    });
  }

  it('names the default of a date beside its field', async () => {
    const { shown, press, inserted } = await choose(
      "{{ ask.x | default:('2025-03-05' | addDays:1) | date:'d MMMM' }}",
    );
    expect(shown('.help')).toMatch(/^If left empty: Mar 6, 2025/);
    await press('Enter');
    expect(inserted().text).toBe('6 March');
  });

  for (const pipes of ["oneOf:'a':'b' | default:'b'", "default:'b' | oneOf:'a':'b'"]) {
    it(`chooses the default in advance for ${pipes}`, async () => {
      const { inputs, press, inserted } = await choose(`{{ ask.x | ${pipes} }}`);
      expect(inputs().map(({ checked }) => checked)).toEqual([false, true]);
      expect(document.activeElement).toBe(inputs()[1]);
      await press('Enter');
      expect(inserted().answers).toEqual({ 'ask.x': 'b' });
    });
  }

  it('offers the choices and the default of the chosen branch', async () => {
    const { fields, pick, press, inserted } = await choose(
      "{% if ask.fast %}{{ ask.c | oneOf:'a':'b' }}{{ ask.n | default:1 }}{% else %}{{ ask.c | oneOf:'c':'d' }}{{ ask.n | default:5 }}{% endif %}",
    );
    await pick(1);
    await pick(2);
    await pick(0);
    expect(fields().slice(2)).toEqual(['a: radio', 'b: radio', 'N: text']);
    await pick(3);
    await press('Enter');
    expect(inserted().text).toBe('b1');
  });

  it('does not report the answer to a question that is no longer shown', async () => {
    const { fill, press, inserted } = await choose(
      '{{ ask.n | number }}{% unless ask.n > 5 %}{{ ask.why }}{% endunless %}',
    );
    await fill(1, 'small');
    await fill(0, '6');
    await press('Enter');
    expect(inserted().answers).toEqual({ 'ask.n': 6 });
  });

  it('keeps the text and the focus when a field turns into one for an amount', async () => {
    const { fill, fields, inputs } = await choose(
      '{% if ask.x != blank %}{{ ask.x | currency }}{% endif %}',
    );
    await fill(0, '5');
    expect([fields(), inputs()[0].value]).toEqual([['X: number'], '5']);
    expect(document.activeElement).toBe(inputs()[0]);
  });

  for (const [description, ...expected] of [
    [{ type: 'number' }, 'X: number'],
    [{ type: 'date' }, 'X: date'],
    [{ type: 'boolean' }, 'Yes: radio', 'No: radio'],
    [{ values: ['a', 2] }, 'a: radio', '2: radio'],
    [{ type: 'list', values: ['a', 'b'] }, 'a: checkbox', 'b: checkbox'],
  ] as const) {
    it(`takes the field from the description ${JSON.stringify(description)}`, async () => {
      const { fields, shown } = await choose('{{ ask.x }}', {}, (host) =>
        host.variables.set([{ path: 'ask.x', description: 'Some help', ...description }]),
      );
      expect([fields(), shown('.help')]).toEqual([expected, 'Some help']);
    });
  }

  it('lets a description ask for text where a condition alone would give checkboxes', async () => {
    const { fields } = await choose("{% if ask.x contains 'a' %}{% endif %}", {}, (host) =>
      host.variables.set([{ path: 'ask.x', type: 'text' }]),
    );
    expect(fields()).toEqual(['X: text']);
  });

  for (const [escape, type] of [
    ['none', 'textarea'],
    ['html', 'textarea'],
    ['url', 'textarea'],
    ['single-line', 'text'],
  ] as const) {
    it(`has a control of the type ${type} for text under escape: '${escape}'`, async () =>
      expect((await choose('/a?b={{ ask.x }}', { escape })).inputs()[0].type).toBe(type));
  }

  it('does not open when nothing is missing', async () => {
    const { textarea } = await choose(
      "{{ a | default:'x' }}{{ cursor }}{% if vip %}{% endif %}{% for x in xs %}{% endfor %}",
    );
    expect(textarea.value).toBe('A x Z');
  });
});
