import { TestBed } from '@angular/core/testing';
import { InterpolationService } from 'ngx-snippet-interpolation';
import { PAGE_PROVIDERS } from '../../page-routes';
import { describeChange } from './compare-markup';
import { toTiptapMarkup } from './tiptap-markup';

describe('what Tiptap would change in a snippet', () => {
  beforeEach(() => TestBed.configureTestingModule({ providers: PAGE_PROVIDERS }));
  const compare = (before, after) =>
    describeChange(TestBed.inject(InterpolationService), before, after);
  const changeOf = (markup) => compare(markup, toTiptapMarkup(markup));

  for (const markup of [
    '<p>Hi <b>{{ name }}</b>,</p>\r\n<P>\n  Bye<br/>Sam &amp; Co &copy;</P>',
    '<p><i><b>a</b> b</i><span> c</span></p>',
    '<ul>\n  <li>a</li>\n  <li>b<ol start="3"><li>c</li></ol></li>\n</ul>',
    '<ul><li><p>{% for i in items %}</p></li><li><p>{{ i }}</p></li><li><p>{% endfor %}</p></li></ul>',
    '<p><a href="https://example.com/{{ id }}?a=1&b={{ b }}" target="_blank">a</a></p>',
    '<p><a href="{{ url }}">a</a></p>',
    "<p>{% if a < 3 && b == 'x y' %}a{% endif %}</p>",
    '<p>{{&nbsp;<b>id</b> }} \\{\\{</p>',
    '<h2>a</h2><hr><blockquote>b</blockquote><pre><code>c\n  d</code></pre><p></p>',
  ]) {
    it(`is nothing in ${JSON.stringify(markup)}`, () => {
      expect(changeOf(markup)).toBeUndefined();
    });
  }

  const LAYOUT = 'change its layout or formatting';
  for (const [markup, change] of [
    ['<table><tr><td>a</td></tr></table>', 'remove <table>, <tr> and <td>'],
    ['<p>a</p><td>b</td>', 'remove <td>'],
    ['<p><img src="a.png"></p>', 'remove <img> and the attribute “src”'],
    ['<p><img src="a.png" alt="" width="1" height="1"></p>', 'and more'],
    ['<p><span style="color: red">a</span></p>', 'remove the attribute “style”'],
    ['<p dir="rtl">a</p>', 'remove the attribute “dir”'],
    ['<style>p { color: red }</style><p>a</p>', 'remove <style>'],
    ['<p>m<sup>2</sup></p>', 'remove <sup>'],
    ['<p>a</p><!-- note -->', 'remove HTML comments'],
    ['<p><a href="shop:{{ id }}">a</a></p>', 'remove <a>'],
    ['<p><a href="/{{ id | default:"x" }}">a</a></p>', 'remove the attribute'],
    ['<p class="x"><a class="x" href="/a">a</a></p>', LAYOUT],
    ['<p><a href="/a">a</a><a href="/b"></a></p>', LAYOUT],
    ['<ul>{% for i in items %}<li>{{ i }}</li>{% endfor %}</ul>', LAYOUT],
    ['<p><b>a</b>\n<i>b</i></p>', LAYOUT],
    ['<p><b><code>a</code></b> <b>b</b></p>', LAYOUT],
    ['Part of a <b>sentence</b>', LAYOUT],
    ["<p>{% if a == 'x  y' %}a{% endif %}</p>", 'change its placeholders or tags'],
    ['<p>&#123;&#123; name }}</p>', 'change its placeholders or tags'],
  ]) {
    it(`is "${change}" in ${JSON.stringify(markup)}`, () => {
      expect(changeOf(markup)).toContain(change);
    });
  }

  it('includes any change of a text, an attribute value or a line break', () => {
    expect(compare('<p>a b</p>', '<p>ab</p>')).toBe(LAYOUT);
    expect(compare('<a href="/a b">a</a>', '<a href="/a  b">a</a>')).toBe(LAYOUT);
    expect(compare('<li><p>a</p><p>b</p></li>', '<li><p>a b</p></li>')).toBe(LAYOUT);
    expect(compare('<pre>a  b</pre>', '<pre>a b</pre>')).toBe(LAYOUT);
  });
});
