import { convertFormat } from './convert-format';

describe('convertFormat', () => {
  it('turns lines into paragraphs, and back', () => {
    const text = 'Q&A <ada@example.com>\n\n{% if a < 3 %}b{% endif %}';
    const markup =
      '<p>Q&amp;A &lt;ada@example.com&gt;</p><p></p><p>{% if a &lt; 3 %}b{% endif %}</p>';
    expect(convertFormat(text, 'html')).toBe(markup);
    expect(convertFormat(markup, 'text')).toBe(text);
  });

  it('leaves no HTML in a plain text, and takes HTML that was typed there as it is', () => {
    const texts = ['<p>a <b>b</b></p>', 'a<br>b', ''];
    expect(texts.map((text) => convertFormat(text, 'text'))).toEqual(['a b', 'a\nb', '']);
    expect(texts.map((text) => convertFormat(text, 'html'))).toEqual(texts);
  });
});
