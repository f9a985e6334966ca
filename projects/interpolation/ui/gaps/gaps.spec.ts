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
    const markup = '<p>&#10214;Gr&uuml;nde&#x27E7; ⟧⟦ ⟦<b>Refund</b>&nbsp;amount⟧ ⟦</p>';
    expect(
      findGaps(markup).map(({ label, start, end }) => [label, markup.slice(start, end)]),
    ).toEqual([
      ['Gründe', '&#10214;Gr&uuml;nde&#x27E7;'],
      ['Refund amount', '⟦<b>Refund</b>&nbsp;amount⟧'],
    ]);
    expect([findGaps(null), findGaps('[a] {{ b }}')]).toEqual([[], []]);
  });

  it("is used by noGapsValidator, which also accepts an editor's JSON", () => {
    const errorsOf = (value) => new FormControl(value, noGapsValidator).errors;
    expect([null, 'a', '⟦A⟧ ⟦B⟧', { ops: [{ insert: '⟦A⟧' }] }].map(errorsOf)).toEqual([
      null,
      null,
      { gaps: ['A', 'B'] },
      { gaps: ['A'] },
    ]);
  });
});

describe('markMissing and the cursor', () => {
  async function insert(text: string, prepare?: (host: Host) => void) {
    const fixture = TestBed.createComponent(Host);
    const host = fixture.componentInstance;
    host.text.set(text);
    prepare?.(host);
    await fixture.whenStable();
    const user = new TextareaUser(fixture.nativeElement);
    user.type('A /^ Z');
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

  it('goes from mark to mark with Tab, and then leaves the key alone', async () => {
    const { user, draft } = await insert('{{ a }} {{ b }}');
    const press = (shiftKey) => [user.press('Tab', { shiftKey }), draft()];
    expect([false, false, true, true].map(press)).toEqual([
      [true, 'A ⟦A⟧ [⟦B⟧] Z'],
      [false, 'A ⟦A⟧ [⟦B⟧] Z'],
      [true, 'A [⟦A⟧] ⟦B⟧ Z'],
      [false, 'A [⟦A⟧] ⟦B⟧ Z'],
    ]);
  });

  it('marks a gap in an attribute after its element', async () => {
    const { draft } = await insert(
      '<p><a href="https://example.com/{{ id }}">See</a>.</p>',
      (host) => host.options.set({ escape: 'html' }),
    );
    expect(draft()).toBe('A See (https://example.com/)[⟦Id⟧]. Z');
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
