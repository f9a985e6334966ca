import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  InterpolationOptions,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import { SnippetPicker, provideSnippetLabels } from '../public-api';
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
      [snippetContext]="context"
      [snippetOptions]="options()"
      (snippetInserted)="inserted($event)"
    ></textarea>
  </form>`,
})
class Host {
  readonly text = signal('');
  readonly options = signal<InterpolationOptions>({});
  readonly context = Object.freeze({ order: Object.freeze({ items: [{ name: 'Lamp' }, {}] }) });
  readonly inserted = jasmine.createSpy();
  readonly outer = jasmine.createSpy();
}

describe('askForMissing', () => {
  async function choose(text: string, options: InterpolationOptions = {}) {
    TestBed.configureTestingModule({
      providers: [
        provideInterpolation(withPipes({ ...standardPipes, ...replyPipes }), withBlocks()),
      ],
    });
    const fixture = TestBed.createComponent(Host);
    fixture.componentInstance.text.set(text);
    fixture.componentInstance.options.set(options);
    await fixture.whenStable();
    const user = new TextareaUser(fixture.nativeElement);
    user.type('A /^ Z');
    user.press('Enter');
    const inputs = () => [...document.querySelectorAll<HTMLInputElement>('[role=dialog] input')];
    return {
      host: fixture.componentInstance,
      textarea: user.textarea,
      fields: () => inputs().map(({ labels, type }) => `${labels?.[0].textContent}: ${type}`),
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

  it('has one field for each path, labelled in words, of the kind that its pipe wants', async () => {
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

  it('shows what is typed through the pipes, inserts on Enter, and reports what is left', async () => {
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

  it('asks for more where an answer leads to it', async () => {
    const { fill, fields } = await choose('{{ n | number }}{% if n > 5 %}{{ ask.why }}{% endif %}');
    await fill(0, '6');
    expect(fields()).toEqual(['N: number', 'Grund: text']);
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

  it('keeps what is typed as text in a snippet that is markup', async () => {
    const { fill, press, textarea } = await choose('<p>{{ a }}</p>', { escape: 'html' });
    await fill(0, '<b>&');
    await press('Enter');
    expect(textarea.value).toBe('A <b>& Z');
  });

  it("stays open with the error, under missing: 'throw'", async () => {
    const { press, shown, textarea } = await choose('{{ a }}', { missing: 'throw' });
    await press('Enter');
    expect(shown('[role=alert]')).toContain('no value for "a"');
    expect(textarea.value).toBe('A / Z');
  });

  it('does not open when nothing is missing', async () => {
    const { textarea } = await choose("{{ a | default:'x' }}");
    expect(textarea.value).toBe('A x Z');
  });
});
