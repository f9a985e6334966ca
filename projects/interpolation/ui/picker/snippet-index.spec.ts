import { Component, ErrorHandler, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Snippet, SnippetPicker } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';
import { validateTrigger } from './snippet-trigger';

interface Macro extends Snippet {
  tags?: string[];
  folder?: string;
}

@Component({
  imports: [SnippetPicker],
  template: `<textarea
    [ngxSnippetPicker]="snippets()"
    [snippetKeywords]="getKeywords()"
    [snippetGroup]="getGroup"
    [snippetTrigger]="trigger()"
    [searchedByApp]="isSearched()"
  ></textarea>`,
})
class Host {
  readonly picker = viewChild.required(SnippetPicker);
  readonly snippets = signal<Macro[]>([
    { shortcut: 'rf', title: 'Refund', text: 'A', tags: ['Money back'], folder: 'Billing' },
    { shortcut: 'pw', title: 'Password reset: send a link', text: 'B', folder: 'Account' },
    { title: 'Order items', text: 'Pay by card or cash' },
    { title: 'Réponse tardive', text: 'D', tags: ['délai', '2026'], folder: 'Billing' },
    { title: 'Ready in a day or more', text: 'E', tags: ['month'] },
    { title: '密码重置后发送PDF链接', text: 'F' },
  ]);
  readonly getKeywords = signal((snippet: Macro) => snippet.tags);
  readonly getGroup = (snippet: Macro) => snippet.folder;
  readonly trigger = signal<string | null | undefined>(undefined);
  readonly isSearched = signal(false);
}

describe('Finding a snippet', () => {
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

  const textsOf = (selector: string) =>
    [...document.querySelectorAll(`ngx-snippet-list ${selector}`)].map((each) => each.textContent);

  /** Returns the listed titles, with a `*` before the preselected one, or `closed`. */
  function find(text: string): string {
    user.type(text);
    if (!document.querySelector('ngx-snippet-list')) return 'closed';
    return user.titles.map((title) => (title === user.active ? `*${title}` : title)).join(', ');
  }

  const RESULTS: Record<string, Record<string, string>> = {
    'keywords and groups': {
      '/money': '*Refund',
      '/BACK': '*Refund',
      '/delai': '*Réponse tardive',
      '/ack': 'Refund',
      '/bill': '*Refund, Réponse tardive',
      '/billing tard': '*Réponse tardive',
    },
    'several words': {
      '/items order': '*Order items',
      '/reset link': '*Password reset: send a link',
      '/link  pw': '*Password reset: send a link',
      '/reset\u00a0l': '*Password reset: send a link',
      '/TARDIVE réponse ': '*Réponse tardive',
      '/链接\u3000重置': '*密码重置后发送PDF链接',
      '/pdf 发送': '*密码重置后发送PDF链接',
      '/reset nk': 'closed',
      '/card or': 'closed',
      '/reset\nlink': 'closed',
      '/ reset': 'closed',
    },
    'one typo': {
      '/refnd': 'Refund',
      '/refuund': 'Refund',
      '/refumd': 'Refund',
      '/erfund': 'Refund',
      '/paswo': 'Password reset: send a link',
      '/lnk': 'Password reset: send a link',
      '/reset lnik': 'Password reset: send a link',
      '/monye back': 'Refund',
      '/reponce': 'Réponse tardive',
      '/rfnd': '',
      '/rx': '',
      '/2025': '',
      '/rezet lnik': 'closed',
      // `pay` is in a text, so the title with `day` is not offered.
      '/pay': 'Order items',
    },
    prose: {
      '9 EUR /day or more': 'Ready in a day or more',
      '€9 /day or': 'Ready in a day or more',
      '9,50 € /month': 'Ready in a day or more',
      '9 EUR /day or less': 'closed',
      'and /or a': 'Ready in a day or more',
      '/reset ': 'Password reset: send a link',
      'Ticket 9: /day or more': '*Ready in a day or more',
      '9 EUR\n/day or more': '*Ready in a day or more',
      '9 EUR /rf': '*Refund',
    },
  };
  for (const [subject, results] of Object.entries(RESULTS)) {
    it(`handles ${subject}`, () => {
      for (const [text, expected] of Object.entries(results)) {
        expect(find(text)).withContext(text).toBe(expected);
      }
    });
  }

  it('ranks a title before a keyword, and a keyword before a group', async () => {
    host.snippets.set([
      { title: 'Group', text: '', folder: 'Late parcel' },
      { title: 'Keyword', text: '', tags: ['late parcel'] },
      { title: 'A late parcel', text: '' },
    ]);
    await settle();
    expect(find('/parcel')).toBe('*A late parcel, Keyword, Group');
    expect(find('/parcel late')).toMatch(/^\*A late parcel/);
  });

  it('has headings only for an empty query', () => {
    expect(find('/')).toMatch(/^\*Refund, Réponse tardive, Password reset/);
    expect(textsOf('.heading')).toEqual(['Billing', 'Account']);
    find('/r');
    expect(textsOf('.heading')).toEqual([]);
  });

  it("leaves the hits of the app's own search as they are", async () => {
    host.isSearched.set(true);
    await settle();
    expect(find('/back money')).toMatch(/^\*Refund, Password/);
    expect(find('/refnd')).toMatch(/^Refund, Password/);
  });

  it('uses what it can of odd keywords and groups', async () => {
    host.snippets.set([
      null,
      { title: 'Text', tags: 'alpha, beta', folder: 7 },
      { title: 'Mixed', tags: [null, 404, {}, Symbol(), 'beta'], folder: {} },
      { title: 'Set', tags: new Set(['beta']), folder: [' Sales ', 'Other'] },
      { title: 'None', tags: true, folder: ' ' },
    ] as never);
    await settle();
    expect(['/beta', '/404', '/object'].map(find)).toEqual(['*Text, Mixed, Set', '*Mixed', '']);
    find('/');
    expect(textsOf('.heading')).toEqual(['7', 'Sales']);
  });

  it('lists the snippets for which a function throws, and reports one error', async () => {
    const handleError = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    host.getKeywords.set((snippet) => (snippet.tags as string[]).slice(0, 1));
    await settle();
    expect(['/money', '/items'].map(find)).toEqual(['*Refund', '*Order items']);
    expect(handleError).toHaveBeenCalledOnceWith(jasmine.any(TypeError));
  });

  for (const trigger of ['#', '\\', '.', '*', '[', '(', '$', '+?', ';;', '//', 'zz', '§', '💬']) {
    it(`opens for the trigger ${trigger}, shows it in the rows, and replaces it`, async () => {
      host.trigger.set(trigger);
      await settle();
      expect(['/rf', 'xrf', `a${trigger}rf`].map(find)).toEqual(['closed', 'closed', 'closed']);
      expect(find(`Hi ${trigger}rf`)).toBe('*Refund');
      expect(textsOf('.tag')).toEqual([`${trigger}rf`]);
      user.press('Enter');
      expect(user.textarea.value).toBe('Hi A');
    });
  }

  it('closes when the trigger becomes null, and then opens only with open()', async () => {
    find('/');
    host.trigger.set(null);
    await settle();
    expect([user.options, find('/rf'), find('null'), find('')]).toEqual([
      [],
      'closed',
      'closed',
      'closed',
    ]);
    host.picker().open();
    expect(find('back money')).toBe('*Refund');
    expect(textsOf('.tag')).toEqual(['rf']);
  });

  it('rejects a trigger that cannot be used', () => {
    for (const value of ['', ' ', '/ ', '\n', 'much-too-long', 7, false, /#/, ['#']]) {
      expect(() => validateTrigger(value as never)).toThrowError(/^snippetTrigger must be 1 to 10/);
    }
  });

  it('fills the list with rows that are low', async () => {
    host.snippets.set(Array.from({ length: 100 }, (_, n) => ({ title: `No. ${n}`, text: '' })));
    await settle();
    const style = document.head.appendChild(document.createElement('style'));
    style.textContent = '[role=option] { height: 10px; padding: 0 !important }';
    find('/');
    const count = user.options.length;
    style.remove();
    expect(count).toBeGreaterThan(30);
  });

  it('shows more of the active snippet than of the others', async () => {
    const text = `One\n${'long '.repeat(40)}end`;
    host.snippets.set(['A', 'B'].map((title) => ({ title, text })));
    await settle();
    find('/');
    expect(textsOf('.detail')).toEqual([text, text.slice(0, 120)]);
    user.press('ArrowDown');
    expect(textsOf('.detail')).toEqual([text.slice(0, 120), text]);
  });
});
