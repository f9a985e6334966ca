import { withDelimiters } from '../public-api';
import { createFullService, createService, diagnosticsOf } from '../testing/create-service';

describe('snippets as people type them', () => {
  it('ignores every kind of Unicode space around a name', () => {
    for (const s of '\t\u0085\u00a0\u2003\u200b\u200c\u200d\u200e\u2028\u2060\u3000\ufeff') {
      const text = `{{${s}a${s}.${s}b${s}|${s}uppercase${s}}}`;
      expect(createFullService().interpolate(text, { a: { b: 'x' } }))
        .withContext(escape(s))
        .toBe('X');
    }
  });

  it('reads names in any writing system, and normalizes them to NFC', () => {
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

  it('accepts every kind of quote around a string, and an apostrophe inside a word', () => {
    for (const [open, close] of ["''", '""', '‘’', '“”', '„“', '””', '«»', '»«', '‚‘']) {
      const text = `{{ a | default:${open}it’s }} // it's é${close} }}.`;
      expect(createFullService().interpolate(text)).withContext(text).toBe("it’s }} // it's é.");
    }
  });

  it('keeps other quotes and escapes inside a string', () => {
    const text = String.raw`{{ 'say “hi” "now"' }}|{{ "a\"//\\" }}|{{ '\u00e9\n😀' }}`;
    expect(createFullService().interpolate(text)).toBe('say “hi” "now"|a"//\\|é\n😀');
  });

  it('rejects a reserved word at the start of a path, but allows it after a dot', () => {
    const service = createFullService();
    for (const word of 'in let var as if else this typeof void instanceof true null'.split(' ')) {
      const text = `{{ ${word}.a }}`;
      expect(diagnosticsOf(service, text)).toEqual([`unsupported: ${text}`]);
      expect(service.interpolate(`{{ a.${word} }}{{ a?.${word} }}`, { a: { [word]: 1 } })).toBe(
        '11',
      );
    }
    expect(service.check('{{ in }}')[0].message).toContain('"in" is reserved');
  });

  it('prints escaped delimiters that are next to real ones', () => {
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
    it(`works with the delimiters ${open} and ${close}`, () => {
      const service = createService(withDelimiters(open, close));
      const escaped = (open + 'a' + close).replace(/[^a]/g, '\\$&');
      for (const escape of ['none', 'html'] as const) {
        const result = service.interpolate(`${open}a${close} ${escaped}`, { a: 1 }, { escape });
        expect(result).toBe(`1 ${open}a${close}`);
      }
    });
  }

  it('does not end an expression at }} when other delimiters are used', () => {
    expect(diagnosticsOf(createService(withDelimiters('[[', ']]')), '[[ a }} b ]]')).toEqual([
      'syntax: [[ a }} b ]]',
    ]);
  });
});
