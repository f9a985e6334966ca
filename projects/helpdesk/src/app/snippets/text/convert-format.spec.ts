import { convertFormat } from './convert-format';

describe('convertFormat', () => {
  it('turns lines into paragraphs, and back', () => {
    const text = 'Q&A <ada@example.com>\n\n{% if a < 3 %}b{% endif %}';
    const markup =
      '<p>Q&amp;A &lt;ada@example.com&gt;</p><p></p><p>{% if a &lt; 3 %}b{% endif %}</p>';
    expect(convertFormat(text, 'html')).toBe(markup);
    expect(convertFormat(markup, 'text')).toBe(text);
  });

  it('leaves other markup and an empty text as they are', () => {
    for (const text of ['<p>a <b>b</b></p>', 'a<br>b', '']) {
      expect([convertFormat(text, 'html'), convertFormat(text, 'text')]).toEqual([text, text]);
    }
  });
});
