import { htmlToText } from './html-to-text';

describe('htmlToText', () => {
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
    ['<pre>\r\na\r\nb</pre><!-- <p>c</p> --><template><p>d</p></template>', 'a\nb'],
    [
      '<p>a<p>b<ol><li>c<li>d</ol><table><tr><td>e<td>f<tr><td>g</table>',
      'a\n\nb\n\n1. c\n2. d\n\ne\tf\ng',
    ],
    [
      '&hearts; &euro;5 &#147;a&#148; &copy 2025 Q&A &amp;lt; &unknown;',
      '♥ €5 “a” © 2025 Q&A &lt; &unknown;',
    ],
    ['<a title="a>b" href="/?a=1&amp;copy=2&amp;b">x</a>', 'x (/?a=1&copy=2&b)'],
  ]) {
    it(`gives ${JSON.stringify(text)}`, () =>
      expect(htmlToText(markup, { addsBulletsAndUrls: true, positionMarkers: /\0/g })).toBe(text));
  }

  it('keeps the marks in attributes, at the start of their element', () => {
    const style = { addsBulletsAndUrls: false, positionMarkers: /#\d/g };
    expect(htmlToText('a <img alt="x#1" title="#2"> <a href="/#3">b</a>', style)).toBe(
      'a #1#2 #3b',
    );
  });
});
