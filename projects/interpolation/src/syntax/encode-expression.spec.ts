import {
  createFullService,
  createService,
  diagnosticsOf,
  expectError,
} from '../testing/create-service';

describe('an expression as people type it', () => {
  it('can have every kind of Unicode space around a name', () => {
    for (const s of '\t\u0085\u00a0\u2003\u200b\u200c\u200d\u200e\u2028\u2060\u3000\ufeff') {
      const text = `{{${s}a${s}.${s}b${s}|${s}uppercase${s}}}`;
      expect(createFullService().interpolate(text, { a: { b: 'x' } }))
        .withContext(escape(s))
        .toBe('X');
    }
  });

  it('can have names in any writing system, which are normalized to NFC', () => {
    for (const name of [
      'prénom',
      'नाम',
      'نام\u200cخانوادگی',
      'അവന്\u200d',
      '𠮷田',
      '$0061',
      'a$b',
      '_1',
    ]) {
      const text = `{{ ${name.normalize('NFD')} }}{{ o.${name} }}`;
      const context = { [name]: 1, o: { [name]: 2 }, a: 'wrong' };
      expect(createService().interpolate(text, context)).withContext(name).toBe('12');
    }
  });

  it('can have every kind of quote around a string, and an apostrophe inside a word', () => {
    for (const [open, close] of ["''", '""', '‘’', '“”', '„“', '””', '«»', '»«', '‚‘']) {
      const text = `{{ a | default:${open}it’s }} // it's é${close} }}.`;
      expect(createFullService().interpolate(text)).withContext(text).toBe("it’s }} // it's é.");
    }
  });

  it('keeps other quotes and escapes inside a string', () => {
    const text = String.raw`{{ 'say “hi” "now"' }}|{{ "a\"//\\" }}|{{ '\u00e9\n😀' }}`;
    expect(createFullService().interpolate(text)).toBe('say “hi” "now"|a"//\\|é\n😀');
  });

  it('can have a reserved word after a dot, but not at the start of a path', () => {
    const service = createFullService();
    for (const word of 'in let var as if else this typeof void instanceof true null'.split(' ')) {
      const text = `{{ ${word}.a }}`;
      expect(diagnosticsOf(service, text)).toEqual([`unsupported: ${text}`]);
      expect(service.interpolate(`{{ a.${word} }}{{ a?.${word} }}`, { a: { [word]: 1 } })).toBe(
        '11',
      );
    }
    expectError(
      '{{ in }}',
      (text) => service.compile(text),
      '"in" is reserved',
      'unsupported: {{ in }}',
    );
  });
});
