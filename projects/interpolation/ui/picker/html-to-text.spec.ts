import { htmlToText } from './html-to-text';

describe('markup in a plain field', () => {
  for (const [markup, text] of [
    ['<p>Hi&nbsp;<b>Ada</b>, </p>\n<p>a<br>b\n c</p>', 'Hi Ada,\n\na\nb c'],
    ['<div>a</div><div><br></div><div>b</div>', 'a\n\nb'],
    ['<ul><li><p>a</p></li><li>b</li></ul><ol start="2"><li>c</li></ol>', '- a\n- b\n\n2. c'],
    ['<table><tr><td><p>a</p></td><td>b</td></tr><tr><td>c</td></tr></table>', 'a\tb\nc'],
    [
      '<a href="https://a.example/x">Track</a> <a href="mailto:b@c">b@c</a>',
      'Track (https://a.example/x) b@c',
    ],
    ['<style>p {}</style><pre>a\n  b</pre><script>x</script>', 'a\n  b'],
  ]) {
    it(`gives ${JSON.stringify(text)}`, () =>
      expect(htmlToText(markup, { spellsOut: true, marks: /\0/g })).toBe(text));
  }
});
