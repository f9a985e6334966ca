import { withDelimiters } from '../public-api';
import { createService, diagnosticsOf } from '../testing/create-service';

describe('delimiters', () => {
  it('are printed as text when they are escaped, even next to real ones', () => {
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
    it(`can be ${open} and ${close}`, () => {
      const service = createService(withDelimiters(open, close));
      const escaped = (open + 'a' + close).replace(/[^a]/g, '\\$&');
      for (const escape of ['none', 'html'] as const) {
        const result = service.interpolate(`${open}a${close} ${escaped}`, { a: 1 }, { escape });
        expect(result).toBe(`1 ${open}a${close}`);
      }
    });
  }

  it('that replace the default ones make }} an ordinary part of an expression', () => {
    expect(diagnosticsOf(createService(withDelimiters('[[', ']]')), '[[ a }} b ]]')).toEqual([
      'syntax: [[ a }} b ]]',
    ]);
  });
});
