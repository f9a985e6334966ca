import { decode, encode } from './stored-snippet';

describe('the stored format', () => {
  // Users' browsers contain records like these, so never change or remove these examples.
  const VERSION_1 =
    '{"version":1,"shortcut":"hé","title":"T","format":"html","text":"<p>{{ a }}\\n"}';
  const VERSION_1_DELETED = '{"version":1,"deleted":true}';
  const fields = { shortcut: 'hé', title: 'T', format: 'html', text: '<p>{{ a }}\n' } as const;

  const VERSION_2 =
    '{"version":2,"shortcut":"hé","title":"T","format":"html","language":"de","text":"<p>{{ a }}\\n"}';
  const VERSION_2_DELETED = '{"version":2,"deleted":true}';
  const german = { ...fields, language: 'de' };

  const VERSION_3 =
    '{"version":3,"shortcut":"hé","title":"T","group":"G","keywords":["a b","c"],"format":"html","language":"de","text":"<p>{{ a }}\\n"}';
  const VERSION_3_DELETED = '{"version":3,"deleted":true}';
  const grouped = { ...german, group: 'G', keywords: ['a b', 'c'] };

  it('opens version 1, in the language that it was filled in with', () => {
    expect([VERSION_1, VERSION_1_DELETED].map(decode)).toEqual([
      { ...fields, language: 'en-US', group: '', keywords: [] },
      'deleted',
    ]);
  });

  it('opens version 2, without a group and keywords', () => {
    expect([VERSION_2, VERSION_2_DELETED].map(decode)).toEqual([
      { ...german, group: '', keywords: [] },
      'deleted',
    ]);
  });

  it('opens and writes version 3', () => {
    expect([VERSION_3, VERSION_3_DELETED].map(decode)).toEqual([grouped, 'deleted']);
    expect([encode(grouped), encode('deleted')]).toEqual([VERSION_3, VERSION_3_DELETED]);
  });

  it('distinguishes newer records from unreadable ones', () => {
    expect(decode('{"version":4}')).toBe('newer');
    for (const json of ['', '{', 'null', '[]', '{"version":1,"title":7}', '{"version":2}']) {
      expect(decode(json)).withContext(json).toBe('unreadable');
    }
  });

  it('does not open version 3 with a damaged group or damaged keywords', () => {
    for (const damage of [{ group: null }, { keywords: 'a' }, { keywords: ['a', 7] }]) {
      const json = JSON.stringify({ ...JSON.parse(VERSION_3), ...damage });
      expect(decode(json)).withContext(json).toBe('unreadable');
    }
  });
});
