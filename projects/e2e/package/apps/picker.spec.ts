// A user's own test, under Angular's default runner: Vitest and jsdom.
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SnippetPicker } from 'ngx-snippet-interpolation/ui';
import { expect, it } from 'vitest';

@Component({
  imports: [SnippetPicker],
  template: `<div askForMissing [ngxSnippetPicker]="[{ title: 'Greeting', text: 'Hi {{ name }}' }]">
    <textarea></textarea>
    <p contenteditable="true">/</p>
  </div>`,
})
class Reply {}

for (const selector of ['textarea', 'p']) {
  it(`opens the list and the form in a ${selector}, and inserts`, async () => {
    const fixture = TestBed.createComponent(Reply);
    await fixture.whenStable();
    const field = fixture.nativeElement.querySelector(selector);
    const send = (target: Element, event: Event) => target.dispatchEvent(event);
    const enter = () => new KeyboardEvent('keydown', { key: 'Enter', bubbles: true });
    field.value = '/';
    if (selector === 'p') getSelection()?.collapse(field.firstChild, 1);
    send(field, new InputEvent('input', { inputType: 'insertText' }));
    expect(document.querySelector('[role=option]')?.textContent).toContain('Greeting');

    send(field, enter());
    const answer = document.querySelector('[role=dialog] textarea') as HTMLTextAreaElement;
    answer.value = 'Ada';
    send(answer, new InputEvent('input'));
    send(answer, enter());
    await expect.poll(() => (selector === 'p' ? field.textContent : field.value)).toBe('Hi Ada');
  });
}
