import { withDelimiters } from '../../public-api';
import { createFullService } from '../../testing/create-service';

describe('escape: html', () => {
  const html = (text, v: unknown = 'V') =>
    createFullService().interpolate(text, { v, o: { v } }, { escape: 'html' });

  describe('rejects a placeholder', () => {
    for (const text of [
      '<a {{v}}>',
      '<a b{{v}}="x">',
      '<a href=/x/{{v}}>',
      '<a title="x"{{v}}>',
      '</{{v}}>',
      '</a title="{{v}}">',
      '<!{{v}}>',
      '<!-- > {{v}}',
      '<title></tit{{v}}>',
      '<a ONCLICK = "{{v}}">',
      '<img srcset="{{v}}">',
      '<a href=" Java&#115;cript&colon;{{v}}">',
      '<img src="data:image/png;base64,{{v}}">',
      '<style>{{v}}</style>',
      '<script></scripts>{{v}}</script>',
      '<script><!--<script></script>{{v}}</script>',
      '<noscript>{{v}}</noscript>',
      '<plaintext></plaintext>{{v}}',
      '<meta content="{{v}}">',
      '<iframe title="{{v}}"></iframe>',
      '<object><p>{{v}}</p></object>',
      '<svg><svg></svg><a href="{{v}}"></a></svg>',
      '<svg><style><a title="</style></svg>{{v}}">',
      '<math>{{v}}</math>',
      '{{ <script>v</script> }}',
    ]) {
      it(`in ${text}`, () => {
        const found = createFullService().check(text, { escape: 'html' });
        expect(found.map(({ code }) => code)).toEqual(['unsafe-position']);
      });
    }
  });

  describe('escapes a value as text', () => {
    for (const before of [
      '<!-- <a title=" -->',
      '<!-->',
      '<!doctype html>',
      'a < b ',
      '<script>"<a href="</SCRIPT >',
      '<style>@media x{a{b:c}}</style>',
      '<svg><title>Icon</title><style><![CDATA[a{}]]></style><path d=""/></svg>',
      '<svg/>',
      '<noscript><img src=x></noscript>',
      '<meta charset=utf-8>',
      "<p title=it's>",
    ]) {
      it(`after ${before}`, () => expect(html(`${before}{{v}}`, '<\n')).toBe(`${before}&lt;<br>`));
    }
  });

  it('keeps line breaks in a title and a textarea', () => {
    expect(html('<textarea><b>{{v}}</textarea>', 'a\n<')).toBe('<textarea><b>a\n&lt;</textarea>');
  });

  it('writes one <br> for each CRLF of a very long value', () => {
    expect(html('{{v}}', `x${'\r\n'.repeat(100_000)}`) === `x${'<br>'.repeat(100_000)}`).toBeTrue();
  });

  it('validates each URL separately', () => {
    expect(html('<a href="{{v}}"><img src=\'{{v}}\'></a>', 'cid:1')).toBe(
      '<a href="unsafe:cid:1"><img src=\'cid:1\'></a>',
    );
    expect(html('<img src="{{v}}">', 'data:image/png;base64,AA')).not.toContain('unsafe:');
    expect(html('<img src="{{v}}">', 'data:image/svg+xml,x')).toContain('"unsafe:');
  });

  it('never lets a value complete an entity', () => {
    expect(html('Q&{{v}}', 'notes')).toBe('Q&amp;notes');
    expect(html('&#6{{v}} &no{{v}} &copy{{v}}', '0;')).toBe('&#6;0; &amp;no0; &copy;0;');
    expect(html('&{{v}}lt;', '')).toBe('&amp;lt;');
  });

  describe('repairs', () => {
    for (const [damaged, repaired] of [
      ['{{ <b><i>o</i></b>.<u>v</u> }}', '<b><i><u>V</u></i></b>'],
      ['{{ o.<b>v }} more</b>', '<b>V more</b>'],
      ['<b>{{ o</b><i>.v }}</i>', '<b>V</b><i></i>'],
      ['<p>{{</p><p class="x">v</p><p>}}</p>', '<p>V</p><p class="x"></p><p></p>'],
      ['<span>{</span><span>{ v }</span>}', '<span><span>V</span></span>'],
      ['{{ v<br><!--x--> }}', '<br><!--x-->V'],
      ['{{ x | default:&ldquo;}} &euro;&rdquo; }}{{ x | default:&#147;y&#x201D; }}', '}} €y'],
      ['{{ 1 &lt; 2 &amp;&amp; v }}{{ 0<v.length && 0>v.length ? 1 : 2 }}', 'V2'],
      ['<a title="{{ x | default:"a" }}">', '<a title="a">'],
      ['<a href="/%7b%7bo.v%7d%7d?q={{%20v%20}}">', '<a href="/V?q=V">'],
    ]) {
      it(damaged, () => expect(html(damaged)).toBe(repaired));
    }

    it('markers that an editor has escaped', () => {
      const service = createFullService(withDelimiters('<%', '%>'));
      expect(service.interpolate('&lt;% v %&gt;', { v: 1 }, { escape: 'html' })).toBe('1');
    });
  });

  it('does not change text that only looks like a placeholder', () => {
    for (const text of [
      '%7B%7Bv%7D%7D <a title="%7B%7Bv%7D%7D">',
      '<a href="?j=%7B%7B%22a%22%3A1%7D%7D&k=%7B%7B%E0%7D%7D">',
      '&#123;&#123; v }}',
    ]) {
      expect(html(text)).toBe(text);
    }
  });
});
