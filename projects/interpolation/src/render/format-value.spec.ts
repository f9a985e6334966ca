import { trustedHtml } from '../public-api';
import { createFullService, errorOf } from '../testing/create-service';

describe('escapeValue', () => {
  const escapeValue = (text: string) => `(${text})`;
  const context = { a: 'x\ny', sig: trustedHtml('<b>Sam</b>', 'Sam') };

  it('is applied once to each placeholder, after its pipes, and only in that call', () => {
    const service = createFullService();
    const text = "*{{ a | uppercase }} {{ a + '!' }} {{ sig }}";
    expect(service.interpolate(text, context, { escapeValue, escape: 'single-line' })).toBe(
      '*(X Y) (x y!) (Sam)',
    );
    expect(service.interpolate(text, context, { escape: 'single-line' })).toBe('*X Y x y! Sam');
  });

  it('does not hide a missing value', () => {
    const [part] = createFullService().compile('{{ none }}', { escapeValue }).toParts({});
    expect(part).toEqual(jasmine.objectContaining({ type: 'missing', paths: ['none'] }));
  });

  it('causes an error if it is combined with html or url escaping, or does not return a string', () => {
    const service = createFullService();
    for (const escape of ['html', 'url'] as const) {
      const { diagnostics } = errorOf(() => service.compile('a', { escape, escapeValue }));
      expect(diagnostics[0].message).toContain('escapeValue');
      expect(service.check('a', { escape, escapeValue })).toEqual([...diagnostics]);
    }
    const returnsNothing = { escapeValue: (() => undefined) as never };
    expect(
      errorOf(() => service.interpolate('{{ a }}', context, returnsNothing)).message,
    ).toContain('must give a string');
  });
});
