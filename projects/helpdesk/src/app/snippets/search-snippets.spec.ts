import { SAMPLE_SNIPPETS } from './sample-snippets';
import { findQueries, searchSnippets } from './search-snippets';

describe('searchSnippets', () => {
  const find = (query) => searchSnippets(SAMPLE_SNIPPETS, query).map(({ shortcut }) => shortcut);

  it('finds every snippet for a blank query', () => {
    expect(find('  ').length).toBe(SAMPLE_SNIPPETS.length);
  });

  it('searches the title, the shortcut and the text', () => {
    expect(find('apology')).toEqual(['late']);
    expect(find('/ack')).toEqual(['ack']);
    expect(find('ticket.callbackAt')).toEqual(['call', 'anruf']);
  });

  it('searches the group and the keywords', () => {
    expect(find('translations')).toEqual(['anruf', 'ar']);
    expect(find('voucher')).toEqual(['credit']);
    expect(find('phone support')).toEqual(['call']);
  });

  it('needs every word, in any order, case and accents', () => {
    expect(find('BESTATIGEN ruckruf')).toEqual(['anruf']);
    expect(find('apology ruckruf')).toEqual([]);
  });

  it('searches what a formatted snippet shows, and not its HTML', () => {
    const text = '<p><a href="https://example.com/">T&amp;C</a></p>';
    const snippets = [{ ...SAMPLE_SNIPPETS[0], format: 'html' as const, text }];
    expect(['T&C', 'href'].map((query) => searchSnippets(snippets, query).length)).toEqual([1, 0]);
  });
});

describe('findQueries', () => {
  for (const [reply, queries] of [
    ['/refnd\n/Track, /refnud', ['/refnd', '/Track', '/refnud']],
    ['In three days./bye', ['/bye']],
    ['So /money back (/deliv) ／hi', ['/money', '/deliv', '／hi']],
    ['9 EUR /day or /month, and/or 1/2 / <b>3</b>', []],
    ['https://track.example.com/track, or /track/A-1', []],
  ] as const) {
    it(`reads ${reply}`, () => expect(findQueries(reply, SAMPLE_SNIPPETS)).toEqual([...queries]));
  }
});
