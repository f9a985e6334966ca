import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { Snippet, SnippetPicker, provideSnippetLabels } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';

@Component({
  imports: [SnippetPicker, ReactiveFormsModule],
  providers: [
    provideSnippetLabels({
      noSnippets: 'Nichts',
      diagnostic: ({ code }, excerpt) => (code === 'syntax' ? `Unlesbar: ${excerpt}` : undefined),
    }),
  ],
  template: `<textarea
      [formControl]="control"
      [ngxSnippetPicker]="snippets()"
      [snippetContext]="{ name: 'Ada' }"
      (snippetInserted)="inserted($event)"
      (snippetFailed)="failed($event)"
      [searchedByApp]="isSearched()"
      [snippetRow]="hasRows() ? row : undefined"
      (snippetQuery)="queries.push($event)"
      (keydown.enter)="send()"
    ></textarea>
    <ng-template #row let-snippet let-text="text"
      ><b>{{ snippet.shortcut }}={{ text }}</b></ng-template
    >`,
})
class Host {
  readonly picker = viewChild.required(SnippetPicker);
  readonly control = new FormControl('');
  readonly snippets = signal<Snippet[] | null>([
    { title: 'Thanks', text: 'Merci, et à bientôt. Hi!' },
    { shortcut: 'high', title: 'Priority', text: 'Raised' },
    { shortcut: 'hi', title: 'Greeting', text: 'Hi {{ name }},\r\n{{ order.id }}.' },
    { shortcut: 'bad', title: 'Broken', text: '{{ a() }}' },
  ]);
  readonly isSearched = signal(false);
  readonly hasRows = signal(false);
  readonly queries: string[] = [];
  readonly inserted = jasmine.createSpy();
  readonly failed = jasmine.createSpy();
  readonly send = jasmine.createSpy();
}

describe('SnippetPicker', () => {
  let host: Host;
  let user: TextareaUser;
  let settle: () => Promise<unknown>;
  beforeEach(async () => {
    const fixture = TestBed.createComponent(Host);
    settle = () => fixture.whenStable();
    await settle();
    host = fixture.componentInstance;
    user = new TextareaUser(fixture.nativeElement);
  });

  it('opens for a slash at the start of a word only', () => {
    const opens = (text) => (user.type(text), user.options.length > 0);
    expect(['/', 'a /', 'a\n/h', '。/', '／'].filter(opens).length).toBe(5);
    expect(
      ['https://', 'example.com/', '12/', 'and/h', '/ ', '/a/', `/${'a'.repeat(61)}`].filter(opens),
    ).toEqual([]);
  });

  it('ranks by shortcut, title and text, whatever the case and accents', () => {
    user.type('/HI');
    expect(user.titles).toEqual(['Greeting', 'Priority', 'Thanks']);
    user.type('/bientot');
    expect(user.titles).toEqual(['Thanks']);
  });

  it('inserts at the caret, updates the form control, and reports what is missing', () => {
    user.type('A /hi^ Z');
    expect(user.press('Enter')).toBeTrue();
    expect(host.control.value).toBe('A Hi Ada,\n. Z');
    expect(host.send).not.toHaveBeenCalled();
    const [{ missing }] = host.inserted.calls.argsFor(0);
    expect(missing.map(({ placeholder, offset }) => [placeholder.expression, offset])).toEqual([
      ['order.id', 10],
    ]);
    expect(user.options).toEqual([]);
  });

  it('shows each snippet filled in', () => {
    user.type('/greet');
    expect(user.options[0].querySelector('.detail')?.textContent).toBe('Hi Ada,\n[Order id].');
  });

  it('preselects a snippet only if it is a strong match', async () => {
    host.snippets.set([{ shortcut: 'rf', title: 'Refund is issued', text: 'In five days' }]);
    await settle();
    const isChosen = (text) => (user.type(text), user.active !== undefined);
    expect(['/', '/r', '/refu', '/iss', '/refund is '].filter(isChosen).length).toBe(5);
    expect(['/is', '/fund', '9 EUR /day'].filter(isChosen)).toEqual([]);
    expect(user.titles.length).toBe(1);
    user.press('ArrowDown');
    expect(user.active).toBe('Refund is issued');
    user.type('9 EUR /days');
    expect(user.press('Enter')).toBeFalse();
    user.type('/refund it');
    expect(document.querySelector('ngx-snippet-list')).toBeNull();
  });

  it('shows snippets that arrive while the list is open, even if some records are damaged', async () => {
    host.snippets.set(null);
    await settle();
    user.type('/a');
    host.snippets.set([
      null,
      { title: null, text: null },
      { shortcut: 7, title: 'Ask', text: 'x' },
    ] as never);
    await settle();
    expect(user.titles).toEqual(['Ask']);
    user.type('/');
    expect(user.options.length).toBe(2);
  });

  it('opens with open(), and leaves no slash in the text', () => {
    user.type('A^Z');
    host.picker().open();
    user.type('Aprio^Z');
    user.press('Enter');
    expect(host.control.value).toBe('ARaisedZ');
  });

  it('leaves a field alone that has turned readonly', () => {
    user.type('/high');
    user.textarea.readOnly = true;
    user.options[0].click();
    expect(host.control.value).toBe('/high');
    expect(user.options).toEqual([]);
  });

  it('opens again after Escape and a reset', () => {
    user.type('/');
    user.press('Escape');
    host.control.reset();
    user.type('/');
    expect(user.options.length).toBe(4);
  });

  it('handles Enter on a phone, even if the line break is already inserted', () => {
    user.type('/high');
    user.press('Unidentified', { keyCode: 229 });
    user.type('/high\n', { inputType: 'insertLineBreak' });
    expect(host.control.value).toBe('Raised');
  });

  it('does not cut a snippet short at maxlength', () => {
    user.textarea.maxLength = 5;
    user.type('/high');
    user.press('Tab');
    expect(host.control.value).toBe('Raised');
  });

  it('shows the error of a broken snippet and leaves the draft', () => {
    user.type('A /bad');
    user.options[0].click();
    expect(document.querySelector('[role=alert]')?.textContent).toContain('cannot call "a()"');
    expect(host.control.value).toBe('A /bad');
    expect(host.failed).toHaveBeenCalledTimes(1);
  });

  it('stays closed after Escape until another slash is typed', () => {
    user.type('/h');
    user.press('Escape');
    user.type('/hi');
    expect(user.options).toEqual([]);
    user.type('/hi /');
    expect(user.options.length).toBe(4);
  });

  it('leaves keys alone during composition, with no match, and after the caret has left', () => {
    user.type('/h');
    expect(user.press('Enter', { isComposing: true })).toBeFalse();
    user.textarea.setSelectionRange(0, 0);
    expect(user.press('Enter')).toBeFalse();
    user.type('/zzz');
    expect(document.querySelector('[role=status]')?.textContent).toBe('Nichts');
    expect(user.press('Enter')).toBeFalse();
  });

  it('does not open for pasted or composed text', () => {
    user.type('/h', { inputType: 'insertFromPaste' });
    user.type('/h', { isComposing: true });
    expect(user.options).toEqual([]);
  });

  it('keeps the active snippet after a reload, and activates no other if it is gone', async () => {
    const reload = async (snippets) => (host.snippets.set(structuredClone(snippets)), settle());
    const all = host.snippets() as Snippet[];
    user.type('/');
    user.press('ArrowDown');
    await reload(null);
    await reload([...all].reverse());
    expect(user.active).toBe('Priority');
    await reload(all.slice(2));
    expect(user.active).toBeUndefined();
  });

  it('consumes the repeats of a handled key until the key is released', () => {
    user.type('/');
    user.press('ArrowDown');
    user.press('ArrowDown', { repeat: true });
    user.press('Enter');
    expect([user.press('Enter', { repeat: true }), user.press('Enter', { repeat: true })]).toEqual([
      true,
      true,
    ]);
    expect(host.control.value).toContain('Hi Ada');
    expect(host.send).not.toHaveBeenCalled();
    user.press('Enter');
    expect(host.send).toHaveBeenCalledTimes(1);
  });

  it('closes when the app sets the value, and consumes an Enter pressed before it has closed', async () => {
    user.type('/h');
    host.control.setValue('Another draft');
    expect([user.press('Enter'), user.options]).toEqual([true, []]);
    user.type('/h');
    user.textarea.value = 'Another draft';
    while (user.options.length) await new Promise(requestAnimationFrame);
    expect(user.press('Enter')).toBeFalse();
  });

  it('announces a list that has no option chosen', () => {
    user.type('/bientot');
    expect(document.querySelector('[aria-live=polite]')?.textContent).toContain(
      'Snippets: 1 match',
    );
  });

  it("waits for the results of the app's own search, and shows them unfiltered", async () => {
    host.isSearched.set(true);
    host.snippets.set(null);
    await settle();
    for (const text of ['/', '/money', '/money', '/money back']) user.type(text);
    expect(host.queries).toEqual(['', 'money', 'money back']);
    expect([user.press('Enter'), document.querySelector('[role=status]')?.textContent]).toEqual([
      true,
      'Searching…',
    ]);

    host.snippets.set([
      { title: 'Refund', text: '' },
      { title: 'Money back', text: '' },
    ]);
    await settle();
    expect([user.titles, user.active]).toEqual([['Refund', 'Money back'], undefined]);
    user.type('/ref');
    expect(user.active).toBe('Refund');
    user.type('9 / 3');
    expect(user.options).toEqual([]);
  });

  it("renders rows with the app's template", async () => {
    host.hasRows.set(true);
    await settle();
    user.type('/high');
    expect(user.options[0].textContent).toBe('high=Raised');
  });

  it("shows an error with the app's own message", async () => {
    host.snippets.set([{ title: 'T', text: 'A {{ a b }}' }]);
    await settle();
    user.type('/');
    user.press('Enter');
    expect(document.querySelector('[role=alert]')?.textContent).toContain('Unlesbar: {{ a b }}');
  });

  it('draws a long list a page at a time, and the arrows reach all of it', async () => {
    host.snippets.set(Array.from({ length: 5000 }, (_, n) => ({ title: `No. ${n}`, text: '' })));
    await settle();
    user.type('/');
    expect(user.options.length).toBeLessThan(50);
    for (let n = 0; n < 71; n++) user.press('ArrowDown');
    user.press('ArrowUp');
    expect(user.active).toBe('No. 70');

    const [box, drawn] = [user.options[0].parentElement as HTMLElement, user.options.length];
    box.scrollTop = box.scrollHeight;
    box.dispatchEvent(new Event('scroll'));
    expect(user.options.length).toBeGreaterThan(drawn);
  });

  describe('with 10,000 snippets', () => {
    const positions = () => user.options.map((each) => Number(each.getAttribute('aria-posinset')));
    const listbox = () => user.options[0].parentElement as HTMLElement;

    /** Scrolls to one end of the rendered options, and expects those in view to stay in place. */
    function scrollTo(edge: 'start' | 'end') {
      const box = listbox();
      box.scrollTop = edge === 'start' ? 0 : box.scrollHeight;
      const option = user.options.at(edge === 'start' ? 2 : -3) as HTMLElement;
      const { top } = option.getBoundingClientRect();
      box.dispatchEvent(new Event('scroll'));
      expect(Math.abs(option.getBoundingClientRect().top - top)).toBeLessThan(1.5);
    }

    beforeEach(async () => {
      // Only some rows have a second line, so their heights differ.
      host.snippets.set(
        Array.from({ length: 10_000 }, (_, n) => ({
          title: `No. ${n}`,
          text: n % 3 ? `Text ${n}` : '',
        })),
      );
      await settle();
      user.type('/');
    });

    it('renders only the last options when ArrowUp wraps around', () => {
      user.press('ArrowUp');
      expect(user.active).toBe('No. 9999');
      expect(user.options.length).toBeLessThanOrEqual(60);
      expect(positions().at(-1)).toBe(10_000);
      expect(user.options[0].getAttribute('aria-setsize')).toBe('10000');
      for (let n = 0; n < 45; n++) user.press('ArrowUp');
      expect(user.active).toBe('No. 9954');
      for (let n = 0; n < 46; n++) user.press('ArrowDown');
      expect(user.active).toBe('No. 0');
      expect(positions().slice(0, 2)).toEqual([1, 2]);
    });

    it('moves the rendered options with the scroll position, and keeps the active one', () => {
      for (let n = 0; n < 10; n++) scrollTo('end');
      expect(positions().at(-1)).toBe(330);
      expect(user.options.length).toBeLessThanOrEqual(151);
      expect(user.active).toBe('No. 0');
      for (let n = 0; n < 6; n++) scrollTo('start');
      expect(positions()).toEqual(Array.from({ length: 150 }, (_, n) => n + 1));
    });

    it('inserts the clicked option after the rendered options have moved', () => {
      user.press('ArrowUp');
      user.options.at(-2)?.click();
      expect(user.textarea.value).toBe('Text 9998');
    });
  });
});
