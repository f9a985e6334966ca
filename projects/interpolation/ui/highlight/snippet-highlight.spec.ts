import { Component, signal } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { SnippetHighlight } from '../public-api';
import { nextFrame } from '../testing/next-frame';
import { readHighlights } from '../testing/read-highlights';
import { TextareaUser } from '../testing/textarea-user';

@Component({
  imports: [SnippetHighlight],
  template: `
    <textarea [ngxSnippetHighlight]="{ variables: variables() }"></textarea>
    <div [ngxSnippetHighlight]="{ variables: variables() }"><div contenteditable="true"></div></div>
  `,
})
class Host {
  readonly variables = signal(['customer']);
}

describe('SnippetHighlight', () => {
  let fixture: ComponentFixture<Host>;
  let host: HTMLElement;

  beforeEach(async () => {
    fixture = TestBed.createComponent(Host);
    host = fixture.nativeElement;
    await fixture.whenStable();
    await nextFrame();
  });

  describe('around an editor', () => {
    let editor: HTMLElement;

    /** Replaces the editor's nodes without an `input` event, as an app or an editor does. */
    async function setText(text: string) {
      editor.textContent = text;
      // The `MutationObserver` requests its frame in a microtask.
      await Promise.resolve();
      await nextFrame();
    }

    beforeEach(async () => {
      editor = host.querySelector('[contenteditable]') as HTMLElement;
      await setText('Hi {{ customer }} in {{ city }}');
    });

    it('paints the placeholders and the mistakes', () => {
      expect(readHighlights(editor, 'placeholder')).toEqual(['{{ customer }}', '{{ city }}']);
      expect(readHighlights(editor, 'warning')).toEqual(['{{ city }}']);
    });

    it('paints again when the options change', async () => {
      fixture.componentInstance.variables.set(['city']);
      await fixture.whenStable();
      await nextFrame();
      expect(readHighlights(editor, 'warning')).toEqual(['{{ customer }}']);
    });

    it('paints again when the editor replaces its nodes and keeps the text', async () => {
      await setText('Hi {{ customer }} in {{ city }}');
      expect(readHighlights(editor, 'warning')).toEqual(['{{ city }}']);
    });

    it('removes the paint when it is destroyed', () => {
      fixture.destroy();
      expect(readHighlights(editor, 'placeholder')).toEqual([]);
    });
  });

  describe('with the caret at a mistake', () => {
    let user: TextareaUser;

    const getMessage = () => host.querySelector('ngx-snippet-message');
    const getButton = () => getMessage()?.querySelector('button') ?? null;
    const getAnnouncement = () => host.querySelector('[aria-live]')?.textContent;

    async function type(text: string) {
      user.type(text);
      await nextFrame();
    }

    beforeEach(async () => {
      user = new TextareaUser(host);
      await type('Hi {{ custmer }}');
    });

    // The key's release ends `consumeKey`, which would otherwise listen during the next spec.
    afterEach(() => {
      for (const key of ['Escape', 'Tab'])
        window.dispatchEvent(new KeyboardEvent('keyup', { key }));
    });

    it('shows and announces the message, with its suggestion', () => {
      expect(getMessage()?.textContent).toMatch(/Warning:.*custmer/);
      expect(getButton()?.textContent?.trim()).toBe('Change to {{ customer }}');
      expect(getAnnouncement()).toMatch(/^Warning:.*custmer.* Press Tab for a suggestion\.$/);
    });

    it('closes the message when the caret leaves the mistake', async () => {
      await type('^Hi {{ custmer }}');
      expect(getMessage()).toBeNull();
      expect(getAnnouncement()).toBe('');
    });

    it('applies the suggestion on a click', () => {
      getButton()?.click();
      expect(user.textarea.value).toBe('Hi {{ customer }}');
      expect(getMessage()).toBeNull();
    });

    it('ignores a click and Tab if the text has changed since the message was shown', () => {
      user.textarea.value = 'Hello {{ custmer }}';
      expect(user.press('Tab')).toBeFalse();
      getButton()?.click();
      expect(user.textarea.value).toBe('Hello {{ custmer }}');
    });

    it('offers no suggestion in a read-only field, and leaves Tab to the browser', async () => {
      user.textarea.readOnly = true;
      await type('Hi {{ custmer }}');
      expect(getMessage()).not.toBeNull();
      expect(getButton()).toBeNull();
      expect(user.press('Tab')).toBeFalse();
    });

    it('keeps the message closed after Escape, until the caret leaves and returns', async () => {
      expect(user.press('Escape')).toBeTrue();
      await type('Hi {{ cust^mer }}');
      expect(getMessage()).toBeNull();
      await type('^Hi {{ custmer }}');
      await type('Hi {{ cust^mer }}');
      expect(getMessage()).not.toBeNull();
    });

    it('moves the focus to the suggestion on Tab, and back on Shift+Tab', async () => {
      expect(user.press('Tab')).toBeTrue();
      await nextFrame();
      expect(document.activeElement).toBe(getButton());
      const shiftTab = { key: 'Tab', shiftKey: true, bubbles: true };
      getButton()?.dispatchEvent(new KeyboardEvent('keydown', shiftTab));
      expect(document.activeElement).toBe(user.textarea);
      expect(getMessage()).not.toBeNull();
    });

    it('leaves other keys, and the keys of an input method, to the field', () => {
      expect(user.press('Enter')).toBeFalse();
      expect(user.press('Tab', { shiftKey: true })).toBeFalse();
      expect(user.press('Escape', { isComposing: true })).toBeFalse();
    });

    it('closes the message while a list is open', async () => {
      host.append(document.createElement('ngx-snippet-list'));
      await type('Hi {{ custmer }}');
      expect(getMessage()).toBeNull();
    });
  });
});
