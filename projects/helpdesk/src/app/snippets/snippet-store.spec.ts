import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { InterpolationService } from 'ngx-snippet-interpolation';
import { PAGE_PROVIDERS } from '../page-routes';
import { SAMPLE_TICKETS } from '../tickets/sample-tickets';
import { SnippetContext, optionsFor } from '../tickets/snippet-context';
import VERSION_1 from './released/version-1.json';
import VERSION_2 from './released/version-2.json';
import VERSION_3 from './released/version-3.json';
import { SAMPLE_SNIPPETS } from './sample-snippets';
import { STORAGE, SnippetStore } from './snippet-store';
import { KEY_PREFIX } from './stored-snippet';

describe('SnippetStore', () => {
  const [first, second] = SAMPLE_SNIPPETS;
  const openTab = (storage = () => sessionStorage) =>
    Injector.create({ providers: [SnippetStore, { provide: STORAGE, useValue: storage }] }).get(
      SnippetStore,
    );
  const texts = () =>
    openTab()
      .snippets()
      .map(({ text }) => text);
  beforeEach(() => sessionStorage.clear());

  it("reads once after a burst of another tab's changes", () => {
    jasmine.clock().withMock(() => {
      jasmine.clock().mockDate();
      const storage = jasmine.createSpy().and.returnValue(sessionStorage);
      const store = openTab(storage);
      openTab().delete(first.id);
      storage.calls.reset();
      for (let n = 0; n < 100; n++) window.dispatchEvent(new StorageEvent('storage'));
      jasmine.clock().tick(1000);
      expect(storage).toHaveBeenCalledTimes(1);
      expect(store.snippets()).not.toContain(first);
    });
  });

  [VERSION_1, VERSION_2, VERSION_3].forEach((records, index) => {
    it(`opens what a browser stored under version ${index + 1} completely, and does not rewrite it`, () => {
      Object.assign(sessionStorage, records);
      const store = openTab();
      for (const [key, json] of Object.entries(records)) {
        const { deleted, ...stored } = JSON.parse(json);
        delete stored.version;
        const id = key.slice(KEY_PREFIX.length);
        expect(store.snippets().find((each) => each.id === id)).toEqual(
          deleted ? undefined : { id, language: 'en-US', group: '', keywords: [], ...stored },
        );
      }
      expect(store.problems()).toEqual([]);
      expect({ ...sessionStorage }).toEqual(jasmine.objectContaining(records));
    });
  });

  [VERSION_1, VERSION_2].forEach((records, index) => {
    it(`saves a sample that was replaced under version ${index + 1} in its place, as version 3`, () => {
      Object.assign(sessionStorage, records);
      const store = openTab();
      const opened = store.snippets().find(({ id }) => id === 'sample-hi') as typeof first;
      store.save({ ...opened, group: 'Mine', keywords: ['hey'] }, opened);
      expect(JSON.parse(sessionStorage['helpdesk.snippet.sample-hi'])).toEqual({
        language: 'en-US',
        ...JSON.parse(records['helpdesk.snippet.sample-hi']),
        version: 3,
        group: 'Mine',
        keywords: ['hey'],
      });
      expect(sessionStorage.length).toBe(Object.keys(records).length);
    });
  });

  it('finds no error or warning in what was stored under versions 2 and 3', () => {
    TestBed.configureTestingModule({ providers: PAGE_PROVIDERS });
    Object.assign(sessionStorage, VERSION_2, VERSION_3);
    for (const snippet of openTab().snippets()) {
      const options = {
        ...optionsFor(snippet, SAMPLE_TICKETS[0]),
        variables: TestBed.inject(SnippetContext).variables(),
      };
      expect(TestBed.inject(InterpolationService).check(snippet.text, options)).toEqual([]);
    }
  });

  it('keeps the edits of two tabs, to different snippets and to the same one', () => {
    const [a, b] = [openTab(), openTab()];
    a.save({ ...first, text: 'A' }, first);
    b.save({ ...second, text: 'B' }, second);
    expect(b.save({ ...first, text: 'C' }, first).title).toBe(`${first.title} (copy)`);
    expect(texts()).toEqual(jasmine.arrayContaining(['A', 'B', 'C']));
  });

  it('deletes a sample permanently, and can restore it', () => {
    const deleted = openTab().delete(first.id);
    expect(texts()).not.toContain(first.text);
    expect(openTab().save(deleted as typeof first, undefined)).toEqual(first);
    expect(texts()).toContain(first.text);
  });

  for (const [json, words] of [
    ['{broken', 'cannot be read'],
    ['{"version":4}', 'newer version'],
  ]) {
    it(`reports ${json} and never overwrites it`, () => {
      const store = openTab();
      sessionStorage.setItem(KEY_PREFIX + first.id, json);
      store.save({ ...first, text: 'A' }, first);
      store.delete(first.id);
      expect(sessionStorage.getItem(KEY_PREFIX + first.id)).toBe(json);
      expect(store.problems()).toEqual([jasmine.stringContaining(words)]);
      expect(texts()).toContain('A');
    });
  }

  it('offers the samples, and says why it cannot save, where storage is blocked', () => {
    const store = openTab(() => {
      throw new DOMException('', 'SecurityError');
    });
    expect(store.snippets().length).toBe(SAMPLE_SNIPPETS.length);
    expect(() => store.save(first, first)).toThrowError(store.problems()[0]);
  });
});

describe('the sample snippets', () => {
  it("are not included in place of the team's own snippet with the same shortcut", () => {
    TestBed.configureTestingModule({
      providers: [PAGE_PROVIDERS, { provide: STORAGE, useValue: () => sessionStorage }],
    });
    sessionStorage.clear();
    const own = { ...SAMPLE_SNIPPETS[0], id: 'own', shortcut: 'steps', title: 'Z', text: 'Mine' };
    TestBed.inject(SnippetStore).save(own, undefined);
    const context = TestBed.inject(SnippetContext).of(SAMPLE_TICKETS[0]);
    expect(TestBed.inject(InterpolationService).interpolate('{{ snippets.steps }}', context)).toBe(
      'Mine',
    );
  });

  it('pass check, and render on every sample ticket', () => {
    TestBed.configureTestingModule({ providers: PAGE_PROVIDERS });
    const service = TestBed.inject(InterpolationService);
    for (const snippet of SAMPLE_SNIPPETS) {
      for (const ticket of SAMPLE_TICKETS) {
        const options = {
          ...optionsFor(snippet, ticket),
          variables: TestBed.inject(SnippetContext).variables(),
        };
        expect(service.check(snippet.text, options)).toEqual([]);
        expect(
          service.interpolate(snippet.text, TestBed.inject(SnippetContext).of(ticket), options),
        ).not.toMatch(/undefined|NaN/);
      }
    }
  });
});
