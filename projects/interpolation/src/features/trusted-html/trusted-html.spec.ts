import { trustedHtml } from '../../public-api';
import { createBlockService, createService, errorOf } from '../../testing/create-service';

describe('trustedHtml', () => {
  const sig = trustedHtml('<b>Bo</b>', 'Bo & Co');
  const html = (text, v: unknown = sig) =>
    createBlockService().interpolate(text, { v }, { escape: 'html' });

  it('needs no feature, and passes through conditions', () => {
    expect(createService().interpolate('{{ sig }}', { sig }, { escape: 'html' })).toBe('<b>Bo</b>');
    expect(html("{% if v %}{{ v ? v : '' }}{% endif %}", trustedHtml('<hr>'))).toBe('<hr>');
  });

  it('is its plain text everywhere else', () => {
    for (const text of ["{{ v | default:'' }}", "{{ v + '' }}", '<textarea>{{ v }}</textarea>']) {
      expect(html(text)).withContext(text).toContain('Bo &amp; Co');
    }
    expect(html('{{ v }}', [sig])).toBe('Bo &amp; Co');
    expect(html('<a href="/{{ v }}">')).toBe('<a href="/Bo%20%26%20Co">');
    expect(createService().interpolate('{{ sig }}', { sig })).toBe('Bo & Co');
  });

  for (const markup of ['<a title="', '<!-- x', '<script>', 'a <', '<svg>', '<textarea>']) {
    it(`refuses markup that ends in ${markup}`, () =>
      expect(errorOf(() => html('{{ v }}', trustedHtml(markup))).diagnostics[0].code).toBe(
        'render',
      ));
  }

  it('lets no value complete an entity that it leaves open', () => {
    expect(html('{{ v }}lt;', trustedHtml('&'))).toBe('&amp;lt;');
  });

  it('is missing if it is empty', () => {
    const compiled = createService().compile('{{ v }}', { escape: 'html' });
    expect(compiled.toParts({ v: trustedHtml('') })[0].type).toBe('missing');
  });

  it('cannot be imitated by data, or read into', () => {
    expect(html('{{ v }}', JSON.parse(JSON.stringify(sig)))).toBe('');
    expect(html('{{ v.markup }}{{ v.plainText }}{{ v.write }}')).toBe('');
    expect(() => trustedHtml(7 as never)).toThrowError(/strings/);
  });
});
