import { withDelimiters } from '../public-api';
import { createFullService, createService } from '../testing/create-service';

describe('snippets as people type them', () => {
  it('ignores any space around a name', () => {
    for (const s of '\t\u0085\u00a0\u2003\u200b\u200c\u200d\u200e\u2028\u2060\u3000\ufeff') {
      const text = `{{${s}a${s}.${s}b${s}|${s}uppercase${s}}}`;
      expect(createFullService().interpolate(text, { a: { b: 'x' } }))
        .withContext(escape(s))
        .toBe('X');
    }
  });

  it('reads names in any script, as NFC', () => {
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

  it('takes each kind of quote, and an apostrophe within a word', () => {
    for (const [open, close] of ["''", '""', '‘’', '“”', '„“', '””', '«»', '»«', '‚‘']) {
      const text = `{{ a | default:${open}it’s }} // it's é${close} }}.`;
      expect(createFullService().interpolate(text)).withContext(text).toBe("it’s }} // it's é.");
    }
  });

  it('keeps other quotes and escapes inside a string', () => {
    const text = String.raw`{{ 'say “hi” "now"' }}|{{ "a\"//\\" }}|{{ '\u00e9\n😀' }}`;
    expect(createFullService().interpolate(text)).toBe('say “hi” "now"|a"//\\|é\n😀');
  });

  it('refuses a reserved word at the start of a path only', () => {
    const service = createFullService();
    for (const word of 'in let var as if else this typeof void instanceof true null'.split(' ')) {
      expect(service.check(`{{ ${word}.a }}`)[0].code)
        .withContext(word)
        .toBe('unsupported');
      expect(service.interpolate(`{{ a.${word} }}{{ a?.${word} }}`, { a: { [word]: 1 } })).toBe(
        '11',
      );
    }
    expect(service.check('{{ in }}')[0].message).toContain('"in" is reserved');
  });

  it('prints escaped markers beside real ones', () => {
    expect(createService().interpolate('\\{\\{{{ a }}\\}\\} \\{ \\', { a: 1 })).toBe(
      '{{1}} \\{ \\',
    );
  });

  for (const [open, close] of [
    ['{', '}'],
    ['${', '}'],
    ['«', '»'],
    ['<%', '%>'],
    ['$', '$'],
    ['<<', '>>'],
  ]) {
    it(`works between ${open} and ${close}`, () => {
      const service = createService(withDelimiters(open, close));
      const escaped = (open + 'a' + close).replace(/[^a]/g, '\\$&');
      for (const escape of ['none', 'html'] as const) {
        const result = service.interpolate(`${open}a${close} ${escaped}`, { a: 1 }, { escape });
        expect(result).toBe(`1 ${open}a${close}`);
      }
    });
  }

  it("does not let Angular's own markers end an expression", () => {
    expect(createService(withDelimiters('[[', ']]')).check('[[ a }} b ]]')[0].code).toBe('syntax');
  });
});
