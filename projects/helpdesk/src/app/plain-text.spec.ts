import { toTextBlocks } from './plain-text';

describe('toTextBlocks', () => {
  for (const [markup, blocks] of [
    ['<p>a<br>b</p>\n<p></p><p>T&amp;C</p>', ['a\nb', '', 'T&C']],
    [
      '<ol start="9"><li><p>a</p><ul><li><p>b</p></li></ul></li><li>c<br>d</li></ol>',
      ['9. a\n   - b\n10. c\n    d'],
    ],
    [
      '<p><a href="https://example.com/">Our <b>shop</b></a></p>',
      ['Our shop (https://example.com/)'],
    ],
    ['<p><a href="mailto:a@example.com">a@example.com</a></p>', ['a@example.com']],
    ['<blockquote><p>a</p><p>b</p></blockquote>', ['> a\n> b']],
    ['<style>p {}</style><table><tr><td>a</td><td><p>b</p></td></tr></table>', ['a\tb']],
    [
      '<ol><li>{% for s in all %}</li><li>{{ s }}</li><li>{% endfor %}</li></ol>',
      ['{% for s in all %}\n- {{ s }}\n{% endfor %}'],
    ],
  ] as const) {
    it(`reads ${markup}`, () => expect(toTextBlocks(markup)).toEqual([...blocks]));
  }
});
