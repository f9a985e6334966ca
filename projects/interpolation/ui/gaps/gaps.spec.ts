import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  InterpolationOptions,
  InterpolationService,
  includeSnippet,
} from 'ngx-snippet-interpolation';
import { SnippetPicker, findGaps, noGapsValidator } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';
import { toGapMark } from './gaps';

@Component({
  imports: [ReactiveFormsModule, SnippetPicker],
  template: `<textarea
    [formControl]="control"
    [markMissing]="marks()"
    [ngxSnippetPicker]="[{ title: 'T', text: text() }]"
    [snippetContext]="context()"
    [snippetOptions]="options()"
    (snippetInserted)="inserted($event)"
  ></textarea>`,
})
class Host {
  readonly control = new FormControl('', noGapsValidator);
  readonly text = signal('');
  readonly marks = signal(true);
  readonly context = signal({});
  readonly options = signal<InterpolationOptions>({});
  readonly inserted = jasmine.createSpy();
}

describe('findGaps', () => {
  it('finds marks in text, and in what editors save', () => {
    const markup = '<p>&#10214;Gr&uuml;nde&#x27E7; ⟦<b>Refund</b>&nbsp;amount⟧</p>';
    expect(
      findGaps(markup).map(({ label, start, end }) => [label, markup.slice(start, end)]),
    ).toEqual([
      ['Gründe', '&#10214;Gr&uuml;nde&#x27E7;'],
      ['Refund amount', '⟦<b>Refund</b>&nbsp;amount⟧'],
    ]);
    expect([findGaps(null), findGaps('[a] {{ b }}')]).toEqual([[], []]);
  });

  for (const [text, ...gaps] of [
    ['Call ⟦Customer phone', 'Customer phone: ⟦'],
    ['Call ⟦Phone. Thank you', 'Phone: ⟦'],
    ['We call you on Customer phone⟧ today', 'Customer phone: ⟧'],
    ['We call you on phone⟧', 'phone: ⟧'],
    ['<p>&#x027e6;<b>Gr&uuml;nde</b></p><p>Bye</p>', 'Gründe: &#x027e6;'],
    ['<p>Hi</p><p><i>Sum</i>&robrk;</p>', 'Sum: &robrk;'],
    ['⟦Sum ⟦Day⟧ Shop⟧', 'Sum: ⟦', 'Day: ⟦Day⟧', 'Shop: ⟧'],
    ['⟦Sum\nmy own text\nDay⟧', 'Sum: ⟦', 'Day: ⟧'],
    ['⟦Sum<br class="a">Day⟧', 'Sum: ⟦', 'Day: ⟧'],
    [`⟦Sum, ${'my own text, '.repeat(7)}Day⟧`, 'Sum: ⟦', 'Day: ⟧'],
    ['⟧⟦⟧⟦', '⟧: ⟧', '⟦⟧: ⟦⟧', '⟦: ⟦'],
  ]) {
    it(`finds half a mark, as its bracket alone, in ${JSON.stringify(text)}`, () => {
      const found = findGaps(text).map((gap) => `${gap.label}: ${text.slice(gap.start, gap.end)}`);
      expect(found).toEqual(gaps);
    });
  }

  it('does not count markup towards the length of a label', () => {
    const markup = `⟦<span style="${'color: red; '.repeat(20)}">Sum</span>⟧`;
    expect(findGaps(markup)).toEqual([{ label: 'Sum', start: 0, end: markup.length }]);
  });

  it('finds one whole mark for any label', () => {
    for (const label of ['a⟧\nb', 'a&#10215;b', 'a<br>b', 'long '.repeat(50), '😀'.repeat(50)]) {
      const mark = toGapMark(label);
      expect(findGaps(mark).map(({ start, end }) => mark.slice(start, end))).toEqual([mark]);
      expect(mark).not.toMatch(/\p{Surrogate}/u);
    }
  });

  it("is used by noGapsValidator, which also accepts an editor's JSON", () => {
    const errorsOf = (value) => new FormControl(value, noGapsValidator).errors;
    expect([null, 'a', '⟦A⟧ ⟦B⟧', { ops: [{ insert: '⟦A⟧' }] }].map(errorsOf)).toEqual([
      null,
      null,
      { gaps: ['A', 'B'] },
      { gaps: ['A'] },
    ]);
    expect(errorsOf({ ops: [{ insert: 'Hi\nSum⟧' }] })).toEqual({ gaps: ['Sum'] });
  });
});

describe('markMissing and the cursor', () => {
  async function insert(text: string, prepare?: (host: Host) => void, around = 'A /^ Z') {
    const fixture = TestBed.createComponent(Host);
    const host = fixture.componentInstance;
    host.text.set(text);
    prepare?.(host);
    await fixture.whenStable();
    const user = new TextareaUser(fixture.nativeElement);
    user.type(around);
    user.press('Enter');
    /** The draft, with the selection in `[ ]`. */
    const draft = () => {
      const { value, selectionStart: start, selectionEnd: end } = user.textarea;
      return `${value.slice(0, start)}[${value.slice(start, end)}]${value.slice(end)}`;
    };
    return { host, user, draft };
  }

  it('marks each gap with its label, selects the first, and announces the missing values', async () => {
    const { host, draft } = await insert(
      '{{ customer.firstName }}, {{ cursor }}{{ agent.firstName }}',
    );
    expect(draft()).toBe('A [⟦Customer first name⟧], ⟦Agent first name⟧ Z');
    expect(host.control.errors).toEqual({ gaps: ['Customer first name', 'Agent first name'] });
    expect(host.inserted.calls.argsFor(0)[0].missing.map(({ offset }) => offset)).toEqual([2, 25]);
    expect(document.querySelector('[aria-live]')?.textContent).toBe(
      'missing: Customer first name, Agent first name',
    );
  });

  it("goes from mark to mark with Tab, then to the snippet's end, and then leaves the key alone", async () => {
    const { user, draft } = await insert('{{ a }} {{ b }}');
    const press = (shiftKey) => [user.press('Tab', { shiftKey }), draft()];
    expect([false, false, false, true, true, true].map(press)).toEqual([
      [true, 'A ⟦A⟧ [⟦B⟧] Z'],
      [true, 'A ⟦A⟧ ⟦B⟧[] Z'],
      [false, 'A ⟦A⟧ ⟦B⟧[] Z'],
      [true, 'A ⟦A⟧ [⟦B⟧] Z'],
      [true, 'A [⟦A⟧] ⟦B⟧ Z'],
      [false, 'A [⟦A⟧] ⟦B⟧ Z'],
    ]);
  });

  it('lets Tab leave although the cursor is before a mark that is still there', async () => {
    const { user } = await insert('{{ cursor }} {{ a }}');
    expect([1, 2, 3].map(() => user.press('Tab'))).toEqual([true, true, false]);
  });

  it('has no last stop after a snippet without marks', async () => {
    expect((await insert('Hi')).user.press('Tab')).toBeFalse();
  });

  it('has no last stop in the next reply', async () => {
    const { host, user } = await insert('{{ a }}');
    host.control.reset();
    user.press('B');
    user.type('B');
    expect(user.press('Tab')).toBeFalse();
  });

  it('marks a gap in an attribute after its element', async () => {
    const { draft } = await insert(
      '<p><a href="https://example.com/{{ id }}">See</a>.</p>',
      (host) => host.options.set({ escape: 'html' }),
    );
    expect(draft()).toBe('A See (https://example.com/)[⟦Broken link: Id is missing⟧]. Z');
  });

  for (const escape of ['none', 'html'] as const) {
    it(`marks the gaps of an included snippet at their places, under ${escape}`, async () => {
      const include = (text) => includeSnippet(TestBed.inject(InterpolationService).compile(text));
      const { draft } = await insert('{{ hello }}!', (host) => {
        host.options.set({ escape });
        host.context.set({
          hello: include('<Dear> {{ who }}, hi'),
          who: include('{{ title }} {{ name }}.'),
        });
      });
      expect(draft()).toBe('A <Dear> [⟦Title⟧] ⟦Name⟧., hi! Z');
    });
  }

  it('selects a mark that the author typed, ahead of the cursor', async () => {
    const { draft } = await insert('{{ cursor }}No. ⟦Order number⟧', undefined, '⟦Sum⟧ /^');
    expect(draft()).toBe('⟦Sum⟧ No. [⟦Order number⟧]');
  });

  it('does not go to a later mark if the snippet has none', async () => {
    const { draft } = await insert('Hi', undefined, '/^ ⟦Sum⟧');
    expect(draft()).toBe('Hi[] ⟦Sum⟧');
  });

  for (const [text, expected] of [
    ['{{ name }}', 'A ⟦VIP⟧ Ada ⟦[] Z'],
    ['{{ name }} {{ sum }}', 'A ⟦VIP⟧ Ada ⟦ [⟦Sum⟧] Z'],
    ['{{ name }} ⟦Day⟧', 'A ⟦VIP⟧ Ada ⟦ [⟦Day⟧] Z'],
  ]) {
    it(`keeps the brackets in a customer's value, and does not select them, in ${text}`, async () => {
      const { draft } = await insert(text, (host) => host.context.set({ name: '⟦VIP⟧ Ada ⟦' }));
      expect(draft()).toBe(expected);
    });
  }

  it('is opt-in', async () => {
    const { user, draft } = await insert('⟦B⟧{{ a }}', (host) => host.marks.set(false));
    expect([user.press('Tab', { shiftKey: true }), draft()]).toEqual([false, 'A ⟦B⟧[] Z']);
  });

  it("puts the caret at the cursor, which is not missing even under 'throw'", async () => {
    const { host, draft } = await insert('Hi,\n{{ cursor }}\nBye', (host) =>
      host.options.set({ missing: 'throw' }),
    );
    expect(draft()).toBe('A Hi,\n[]\nBye Z');
    expect(host.inserted.calls.argsFor(0)[0].missing).toEqual([]);
  });

  it('prints {{ cursor }} as a value if the context has one', async () => {
    const { draft } = await insert('{{ cursor }}.', (host) => host.context.set({ cursor: 'c7' }));
    expect(draft()).toBe('A c7.[] Z');
  });
});
