import { decode, encode } from './stored-snippet';

describe('the stored format', () => {
  // Browsers hold records like these. They stay here, as they are, in every later version.
  const VERSION_1 =
    '{"version":1,"shortcut":"hé","title":"T","format":"html","text":"<p>{{ a }}\\n"}';
  const VERSION_1_DELETED = '{"version":1,"deleted":true}';
  const fields = { shortcut: 'hé', title: 'T', format: 'html', text: '<p>{{ a }}\n' } as const;

  it('opens version 1', () => {
    expect([VERSION_1, VERSION_1_DELETED].map(decode)).toEqual([fields, 'deleted']);
  });

  it('writes version 1', () => {
    expect([encode(fields), encode('deleted')]).toEqual([VERSION_1, VERSION_1_DELETED]);
  });

  it('tells newer records from unreadable ones', () => {
    expect(decode('{"version":2}')).toBe('newer');
    for (const json of ['', '{', 'null', '[]', '{"version":1,"title":7}']) {
      expect(decode(json)).withContext(json).toBe('unreadable');
    }
  });
});
