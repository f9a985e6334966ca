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

  it('opens version 1, in the language that it was filled in with', () => {
    expect([VERSION_1, VERSION_1_DELETED].map(decode)).toEqual([
      { ...fields, language: 'en-US' },
      'deleted',
    ]);
  });

  it('opens and writes version 2', () => {
    expect([VERSION_2, VERSION_2_DELETED].map(decode)).toEqual([german, 'deleted']);
    expect([encode(german), encode('deleted')]).toEqual([VERSION_2, VERSION_2_DELETED]);
  });

  it('distinguishes newer records from unreadable ones', () => {
    expect(decode('{"version":3}')).toBe('newer');
    for (const json of ['', '{', 'null', '[]', '{"version":1,"title":7}', '{"version":2}']) {
      expect(decode(json)).withContext(json).toBe('unreadable');
    }
  });
});
