import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  provideInterpolation,
  standardPipes,
  withBlocks,
  withDelimiters,
  withPipes,
} from 'ngx-snippet-interpolation';
import { SnippetCompletion } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';

@Component({
  imports: [SnippetCompletion],
  template: `<textarea
    [ngxSnippetCompletion]="['customer.name', 'ticket.id', 'custom.*', 'items[].name']"
    [snippetContext]="{ customer: { name: 'Ada' }, items: [{ name: 'Lamp' }] }"
  ></textarea>`,
})
class Host {}

describe('SnippetCompletion', () => {
  async function start(open = '{{', close = '}}') {
    TestBed.configureTestingModule({
      providers: [
        provideInterpolation(withDelimiters(open, close), withPipes(standardPipes), withBlocks()),
      ],
    });
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    return new TextareaUser(fixture.nativeElement);
  }

  it('offers the variables with sample values', async () => {
    const user = await start();
    user.type('Hi {{');
    expect(user.titles).toEqual(['customer.name', 'ticket.id', 'custom.*', 'items']);
    expect(user.options[0].textContent).toContain('Ada');
  });

  for (const [typed, completed] of [
    ['{{name', '{{ customer.name }}'],
    ['{{ id^, {{ a }}', '{{ ticket.id }}, {{ a }}'],
    ['{{ id^and more', '{{ ticket.id }}and more'],
    ['{{ a |upp', '{{ a | uppercase }}'],
    ['{{ a | cu^ }}', '{{ a | currency }}'],
    ['{%-endf', '{%- endfor %}'],
    ['{% fo', '{% for item in  %}{% endfor %}'],
    ['{% if a and tic^ %}', '{% if a and ticket.id %}'],
    ['{% for i in items %}{{ i.', '{% for i in items %}{{ i.name }}'],
    ['{% if a %}{% elif tic', '{% if a %}{% elif ticket.id %}'],
    ['{{ a | default:„x“ | upp', '{{ a | default:„x“ | uppercase }}'],
    ['{{ti^}}', '{{ ticket.id }}'],
    ['{{ ti^cket.no | number }}', '{{ ticket.id | number }}'],
  ]) {
    it(`completes ${typed}`, async () => {
      const user = await start();
      user.type(typed);
      user.press('Enter');
      expect(user.textarea.value).toBe(completed);
    });
  }

  it("offers a loop's variable inside it only, and nothing after a bar in text", async () => {
    const user = await start();
    user.type('{% for i in items %}{{');
    expect(user.options[0].textContent).toMatch(/i\.name.*Lamp/);
    expect(user.titles).toContain('forloop.index');
    user.type('{% for i in items %}{% endfor %}{{');
    expect(user.titles).not.toContain('i.name');
    for (const text of ['a | ', '{{ a }} |', "{{ a | default:'x |"]) {
      user.type(text);
      expect(user.listName).withContext(text).not.toBe('Pipes');
    }
  });

  it('leaves the caret after the dot of an open-ended variable', async () => {
    const user = await start();
    user.type('{{custom.');
    user.press('Tab');
    expect([user.textarea.value, user.textarea.selectionStart]).toEqual(['{{ custom. }}', 10]);
  });

  it("follows the service's delimiters, and tells an end marker from a start marker", async () => {
    const user = await start('%%', '%%');
    user.type('%% a %%');
    expect(user.options).toEqual([]);
    user.type('%% a %% %%id^ %% b %%');
    user.press('Enter');
    expect(user.textarea.value).toBe('%% a %% %% ticket.id %% %% b %%');
  });
});
