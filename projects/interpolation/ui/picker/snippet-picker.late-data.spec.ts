import { Component, ResourceStatus, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { InterpolationOptions, provideInterpolation, withBlocks } from 'ngx-snippet-interpolation';
import { SnippetPicker } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';

const PAYMENT = '{% if order.paid %}Paid{% else %}Outstanding{% endif %}';
const NO_DATA = 'The data has not arrived';
const TAGS = 'tags would be sent as text';

@Component({
  imports: [SnippetPicker],
  template: `@if (isBound()) {
      <textarea
        [ngxSnippetPicker]="snippets()"
        [snippetContext]="context()"
        [snippetStatus]="status()"
        [snippetOptions]="options()"
        [askForMissing]="asks()"
      ></textarea>
    } @else {
      <textarea [ngxSnippetPicker]="snippets()"></textarea>
    }`,
})
class Host {
  readonly isBound = signal(true);
  readonly snippets = signal([{ title: 'A', text: '' }]);
  readonly context = signal<unknown>(undefined);
  readonly status = signal<ResourceStatus | undefined>(undefined);
  readonly options = signal<InterpolationOptions>({});
  readonly asks = signal(false);
}

describe('SnippetPicker with data that is late', () => {
  let host: Host;
  let user: TextareaUser;
  let settle: () => Promise<unknown>;
  const getAlert = () => document.querySelector('[role=alert]')?.textContent ?? '';

  /** Opens the list with these snippets. */
  async function open(...texts: string[]) {
    host.snippets.set(texts.map((text, index) => ({ title: `No. ${index}`, text })));
    await settle();
    user = new TextareaUser(document.body);
    user.type('');
    user.type('/');
  }

  /** Chooses a snippet once, and returns the list's message. */
  async function choose(text: string) {
    await open(text);
    user.press('Enter');
    return getAlert();
  }

  function setUp(...features: Parameters<typeof provideInterpolation>) {
    TestBed.configureTestingModule({ providers: [provideInterpolation(...features)] });
    const fixture = TestBed.createComponent(Host);
    host = fixture.componentInstance;
    settle = () => fixture.whenStable();
  }

  describe('the warning of a context that has not arrived', () => {
    beforeEach(() => setUp(withBlocks()));

    const ways = {
      Enter: () => user.press('Enter'),
      Tab: () => user.press('Tab'),
      'a click': () => user.options[0].click(),
      "a phone's Enter": () => {
        user.press('Unidentified', { keyCode: 229 });
        user.type('/\n', { inputType: 'insertLineBreak' });
        user.textarea.dispatchEvent(new KeyboardEvent('keyup', { key: 'Unidentified' }));
      },
    };
    for (const [way, chooseFirst] of Object.entries(ways)) {
      it(`comes at the first choice with ${way}, and the second inserts`, async () => {
        await open(PAYMENT);
        chooseFirst();
        await settle();
        expect(getAlert()).toContain(NO_DATA);
        expect(user.textarea.value).toBe('/');
        chooseFirst();
        expect(user.textarea.value).toBe('Outstanding');
      });
    }

    it('comes for each condition and loop on the context, in any branch', async () => {
      for (const text of [
        '{% unless paid %}a{% endunless %}',
        "{% case state %}{% when 'a' %}a{% endcase %}",
        '{% for item in items %}a{% endfor %}',
        "{{ order.total > 5 ? 'a' : 'b' }}",
        '{% if ask.a and paid %}a{% endif %}',
        "{% if ask.a %}{{ paid ? 'a' : 'b' }}{% endif %}",
      ]) {
        expect(await choose(text))
          .withContext(text)
          .toContain(NO_DATA);
      }
    });

    it('does not come for printed values, or for conditions on questions', async () => {
      for (const text of [
        "{{ name }} {{ name || 'you' }}",
        '{% if ask.a != blank %}{{ name }}{% endif %}',
        '{{ ask.a ? name : other }}',
        "{% for a in ask.list %}{% if forloop.last %}{{ a ? 'a' : 'b' }}{% endif %}{% endfor %}",
        `{% comment %}${PAYMENT}{% endcomment %}`,
      ]) {
        expect(await choose(text))
          .withContext(text)
          .toBe('');
      }
    });

    it('depends on the context and the status', async () => {
      for (const [context, status, warns] of [
        [null, undefined, true],
        [null, 'idle', true],
        [undefined, 'reloading', true],
        [signal(null), undefined, true],
        [null, 'resolved', false],
        [null, 'local', false],
        [{}, 'reloading', false],
      ] as const) {
        host.context.set(context);
        host.status.set(status);
        expect(!!(await choose(PAYMENT)))
          .withContext(`${context}, ${status}`)
          .toBe(warns);
      }
    });

    it('does not come if the input is not bound', async () => {
      host.isBound.set(false);
      await choose(PAYMENT);
      expect(user.textarea.value).toBe('Outstanding');
    });

    it('stays while its cause does, and goes when the data arrives', async () => {
      await choose(PAYMENT);
      host.status.set('reloading');
      await settle();
      expect(getAlert()).toContain(NO_DATA);
      host.context.set({ order: { paid: true } });
      await settle();
      expect(getAlert()).toBe('');
      user.press('Enter');
      expect(user.textarea.value).toBe('Paid');
    });

    it('belongs to one snippet', async () => {
      await open(PAYMENT, PAYMENT);
      user.press('Enter');
      user.press('ArrowDown');
      expect(getAlert()).toBe('');
      user.press('Enter');
      user.options[0].click();
      expect(getAlert()).toContain(NO_DATA);
      expect(user.textarea.value).toBe('/');
    });

    it('comes before the form', async () => {
      host.asks.set(true);
      expect(await choose(`${PAYMENT} {{ ask.note }}`)).toContain(NO_DATA);
      expect(document.querySelector('dialog')).toBeNull();
      user.press('Enter');
      expect(document.querySelector('dialog')).not.toBeNull();
    });

    it('gives way to an error', async () => {
      expect(await choose(`${PAYMENT} {{ a() }}`)).toContain('cannot call');
      host.options.set({ missing: 'throw' });
      expect(await choose(`${PAYMENT} {{ name }}`)).toContain('name');
    });
  });

  describe('the warning of tags without withBlocks', () => {
    beforeEach(() => setUp());

    it('comes at the first choice, and the second inserts', async () => {
      host.context.set({});
      expect(await choose(PAYMENT)).toContain(TAGS);
      user.press('Enter');
      expect(user.textarea.value).toBe(PAYMENT);
    });

    it('needs an opening tag and its end tag outside code', async () => {
      expect(await choose('{%- for a in b -%}{{ a }}{%- endfor -%}')).toContain(TAGS);
      for (const text of ['{% if a %}', '{% if a %}{% endfor %}', `\`${PAYMENT}\``]) {
        expect(await choose(text))
          .withContext(text)
          .toBe('');
      }
      host.options.set({ escape: 'html' });
      expect(await choose(`<code>${PAYMENT}</code>`)).toBe('');
      expect(await choose('<p>{%&nbsp;if a %}a{% endif %}</p>')).toContain(TAGS);
    });
  });

  describe('an open form', () => {
    const getFields = () => [...document.querySelectorAll<HTMLTextAreaElement>('dialog textarea')];
    const getLabels = () => getFields().map(({ labels }) => labels[0].textContent);

    async function receive(context: unknown) {
      host.context.set(context);
      await settle();
    }

    function type(field: HTMLTextAreaElement, text: string) {
      field.value = text;
      field.dispatchEvent(new InputEvent('input'));
    }

    function pressEnter() {
      document.activeElement?.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
      );
    }

    beforeEach(async () => {
      setUp();
      host.asks.set(true);
      await choose('{{ name }} {{ city }}');
    });

    it('loses a field whose value has arrived, and moves the focus to the next', async () => {
      await receive({ name: 'Ada' });
      expect(getLabels()).toEqual(['City']);
      expect(document.activeElement).toBe(getFields()[0]);
    });

    it('keeps a field that the agent has typed in, also while it is retyped', async () => {
      type(getFields()[0], 'Bo');
      await receive({ name: 'Ada', city: 'Rome' });
      type(getFields()[0], '');
      expect(getLabels()).toEqual(['Name']);
      type(getFields()[0], 'Cy');
      pressEnter();
      expect(user.textarea.value).toBe('Cy Rome');
    });

    it('inserts on Enter when no field is left', async () => {
      await receive({ name: 'Ada', city: 'Rome' });
      expect(getLabels()).toEqual([]);
      expect(document.activeElement?.localName).toBe('dialog');
      pressEnter();
      expect(user.textarea.value).toBe('Ada Rome');
    });
  });
});
