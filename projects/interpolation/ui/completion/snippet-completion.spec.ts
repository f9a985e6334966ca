import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideInterpolation, withDelimiters } from 'ngx-snippet-interpolation';
import { SnippetCompletion } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';

@Component({
  imports: [SnippetCompletion],
  template: `<textarea
    [ngxSnippetCompletion]="['customer.name', 'ticket.id', 'custom.*']"
    [snippetContext]="{ customer: { name: 'Ada' } }"
  ></textarea>`,
})
class Host {}

describe('SnippetCompletion', () => {
  async function start(open = '{{', close = '}}') {
    TestBed.configureTestingModule({
      providers: [provideInterpolation(withDelimiters(open, close))],
    });
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    return new TextareaUser(fixture.nativeElement);
  }

  it('offers the variables with sample values', async () => {
    const user = await start();
    user.type('Hi {{');
    expect(user.titles).toEqual(['customer.name', 'ticket.id', 'custom.*']);
    expect(user.options[0].textContent).toContain('Ada');
  });

  for (const [typed, completed] of [
    ['{{name', '{{ customer.name }}'],
    ['{{ id^, {{ a }}', '{{ ticket.id }}, {{ a }}'],
    ['{{ id^and more', '{{ ticket.id }}and more'],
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
