import { trustedHtml } from '../public-api';
import { createFullService, errorOf } from '../testing/create-service';

describe('escapeValue', () => {
  const escapeValue = (text: string) => `(${text})`;
  const context = { a: 'x\ny', sig: trustedHtml('<b>Sam</b>', 'Sam') };

  it('is applied once to each placeholder, after its pipes, and for that call alone', () => {
    const service = createFullService();
    const text = "*{{ a | uppercase }} {{ a + '!' }} {{ sig }}";
    expect(service.interpolate(text, context, { escapeValue, escape: 'single-line' })).toBe(
      '*(X Y) (x y!) (Sam)',
    );
    expect(service.interpolate(text, context, { escape: 'single-line' })).toBe('*X Y x y! Sam');
  });

  it('hides no gap', () => {
    const [part] = createFullService().compile('{{ none }}', { escapeValue }).toParts({});
    expect(part).toEqual(jasmine.objectContaining({ type: 'missing', paths: ['none'] }));
  });

  it('is an error beside a mode that escapes, and where it gives no text', () => {
    const service = createFullService();
    for (const escape of ['html', 'url'] as const) {
      const { diagnostics } = errorOf(() => service.compile('a', { escape, escapeValue }));
      expect(diagnostics[0].message).toContain('escapeValue');
      expect(service.check('a', { escape, escapeValue })).toEqual([...diagnostics]);
    }
    const forgetful = { escapeValue: (() => undefined) as never };
    expect(errorOf(() => service.interpolate('{{ a }}', context, forgetful)).message).toContain(
      'must give a string',
    );
  });
});
