import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SnippetPicker } from '../public-api';

@Component({
  imports: [SnippetPicker],
  template: `<div
    markMissing
    [ngxSnippetPicker]="[{ title: 'T', text: text() }]"
    [snippetOptions]="{ escape: 'html' }"
  >
    <div contenteditable="true"></div>
  </div>`,
})
class Host {
  readonly text = signal('');
}

// `npm run test:editors` types into real editors. This is the browser's own editing.
describe('the picker in a bare contenteditable', () => {
  async function insert(text: string, before = '') {
    const fixture = TestBed.createComponent(Host);
    fixture.componentInstance.text.set(text);
    await fixture.whenStable();
    const field: HTMLElement = fixture.nativeElement.querySelector('[contenteditable]');
    const press = (key: string) =>
      field.dispatchEvent(new KeyboardEvent('keydown', { key, cancelable: true }));
    const type = (typed: string) => document.execCommand('insertText', false, typed);
    field.focus();
    type(`${before}/`);
    press('Enter');
    while (field.textContent.endsWith('/')) await new Promise(requestAnimationFrame);
    return {
      field,
      press,
      type,
      lines: () => field.innerText.replaceAll('\u00a0', ' ').split(/\n+/),
    };
  }

  it('selects each mark in turn', async () => {
    const { press, type, lines } = await insert(
      '<p>Dear <b>{{ a }}</b></p><p><img alt="{{ b }}">!</p>',
    );
    type('Ada');
    press('Tab');
    type('Logo');
    expect(lines()).toEqual(['Dear Ada', 'Logo!']);
  });

  for (const [text, before, expected] of [
    ['<p>One</p><p>{{ cursor }}</p><p>Three</p>', '', ['One', 'Two', 'Three']],
    ['Hi {{ cursor }} there', 'So ', ['So Hi Two there']],
    ['Hi {{ cursor }}', '', ['Hi Two']],
    ['{{ cursor }}, hi', '', ['Two, hi']],
  ] as const) {
    it(`puts the caret at the cursor of ${text}`, async () => {
      const { type, lines } = await insert(text, before);
      type('Two');
      expect(lines()).toEqual([...expected]);
    });
  }

  it('sanitises HTML when no editor handles the paste', async () => {
    const { field } = await insert('<img src="data:," onerror="fail()">A');
    expect(field.querySelector('img')?.getAttributeNames()).toEqual(['src']);
  });
});
