import { trustedHtml } from '../../public-api';
import { createBlockService, createService, thrownDiagnostics } from '../../testing/create-service';

describe('trustedHtml', () => {
  const sig = trustedHtml('<b>Bo</b>', 'Bo & Co');
  const html = (text, v: unknown = sig) =>
    createBlockService().interpolate(text, { v }, { escape: 'html' });

  it('works without any feature, and stays markup as the result of a condition', () => {
    expect(createService().interpolate('{{ sig }}', { sig }, { escape: 'html' })).toBe('<b>Bo</b>');
    expect(html("{% if v %}{{ v ? v : '' }}{% endif %}", trustedHtml('<hr>'))).toBe('<hr>');
  });

  it('prints its plain text in pipes, joins, lists, attributes and plain-text snippets', () => {
    for (const text of ["{{ v | default:'' }}", "{{ v + '' }}", '<textarea>{{ v }}</textarea>']) {
      expect(html(text)).withContext(text).toContain('Bo &amp; Co');
    }
    expect(html('{{ v }}', [sig])).toBe('Bo &amp; Co');
    expect(html('<a href="/{{ v }}">')).toBe('<a href="/Bo%20%26%20Co">');
    expect(createService().interpolate('{{ sig }}', { sig })).toBe('Bo & Co');
  });

  for (const markup of ['<a title="', '<!-- x', '<script>', 'a <', '<svg>', '<textarea>']) {
    it(`rejects markup that ends in the unfinished ${markup}`, () =>
      expect(thrownDiagnostics('{{ v }}', (text) => html(text, trustedHtml(markup)))).toEqual([
        'render: {{ v }}',
      ]));
  }

  it('escapes a final &, so that the text after it cannot complete an entity', () => {
    expect(html('{{ v }}lt;', trustedHtml('&'))).toBe('&amp;lt;');
  });

  it('counts as a missing value if it is empty', () => {
    const compiled = createService().compile('{{ v }}', { escape: 'html' });
    expect(compiled.toParts({ v: trustedHtml('') })[0].type).toBe('missing');
  });

  it('cannot be forged with JSON, hides its properties, and accepts only strings', () => {
    expect(html('{{ v }}', JSON.parse(JSON.stringify(sig)))).toBe('');
    expect(html('{{ v.markup }}{{ v.plainText }}{{ v.write }}')).toBe('');
    expect(() => trustedHtml(7 as never)).toThrowError(/strings/);
  });
});
