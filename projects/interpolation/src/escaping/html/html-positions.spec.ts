import fc from 'fast-check';
import { InterpolationError, includeSnippet } from '../../public-api';
import { assertProperty } from '../../testing/assert-property';
import { createBlockService, createService } from '../../testing/create-service';
import { HOSTILE_TEXT, MARKUP, blocksAround, mixOf } from '../../testing/generators';

const parse = (html: string) => new DOMParser().parseFromString(`<body>${html}`, 'text/html');

/** The elements, attribute names and comments of a document, without the `<br>` of line breaks. */
function skeleton(node: Node): unknown[] {
  const children = node instanceof HTMLTemplateElement ? node.content.childNodes : node.childNodes;
  return [...children]
    .filter((child) => child.nodeType !== Node.TEXT_NODE && child.nodeName !== 'BR')
    .map((child) => [child.nodeName, (child as Element).getAttributeNames?.(), skeleton(child)]);
}

/** An HTML parser itself drops NUL and turns each line end into a line feed. */
const value = HOSTILE_TEXT.map((text) => text.replaceAll('\0', ''));
const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n');

describe('escaped HTML, when the browser parses it', () => {
  let html: (text: string, v: string, w?: string) => string;
  beforeEach(() => {
    const service = createService();
    html = (text, v, w) => service.interpolate(text, { v, w }, { escape: 'html' });
  });

  it('keeps the elements and attributes of any accepted markup, whatever the value', () => {
    const service = createService();
    let accepted = 0;
    const property = fc.property(mixOf([...MARKUP, '{{v}}', '{{v}}']), value, (text, v) => {
      if (service.check(text, { escape: 'html' }).some((each) => each.severity === 'error')) return;
      accepted++;
      // The dot makes both values text, which decides where a browser reopens a formatting tag.
      const [actual, plain] = [`.${v}.`, 'x'].map((each) => skeleton(parse(html(text, each))));
      expect(actual)
        .withContext(JSON.stringify([text, v]))
        .toEqual(plain);
    });
    const runs = assertProperty(property, 5000);
    expect(accepted / runs).toBeGreaterThan(1 / 5);
  });

  it('never turns a value into markup, whichever branches are taken', () => {
    const service = createBlockService();
    let accepted = 0;
    const harmless = ['<p>', '</p>', '<li>', '</li>', '<br>', '<b title="{{v}}">', '{{v}}', ' '];
    const snippets = blocksAround(mixOf([...MARKUP, ...Array(12).fill(harmless).flat()], 3));
    const branches = fc.record({
      a: fc.boolean(),
      b: fc.boolean(),
      list: fc.constantFrom([], [1, 2]),
    });
    const property = fc.property(snippets, branches, value, (text, context, v) => {
      if (!text.includes('{%')) return;
      if (service.check(text, { escape: 'html' }).some((each) => each.severity === 'error')) return;
      accepted++;
      const [actual, plain] = [`.${v}.`, 'x'].map((each) =>
        skeleton(parse(service.interpolate(text, { ...context, v: each }, { escape: 'html' }))),
      );
      expect(actual)
        .withContext(JSON.stringify([text, context, v]))
        .toEqual(plain);
    });
    const runs = assertProperty(property, 8000);
    expect(accepted / runs).toBeGreaterThan(1 / 16);
  });

  it('never turns a value into markup, at any depth of included snippets', () => {
    const service = createBlockService();
    let accepted = 0;
    const level = (inner: string) =>
      fc.tuple(
        mixOf(
          [
            ...MARKUP,
            ...Array(12)
              .fill(['<p>', '</p>', '{{v}}', inner, inner, inner, inner, `<b title="${inner}">`])
              .flat(),
          ],
          5,
        ),
        fc.constantFrom('html', 'html', 'none'),
      );
    const property = fc.property(
      level('{{a}}'),
      level('{{b}}'),
      level('{{v}}'),
      value,
      ([text], one, two, v) => {
        let pages: string[];
        try {
          const [a, b] = [one, two].map(([each, escape]) =>
            includeSnippet(service.compile(each, { escape })),
          );
          pages = [`.${v}.`, 'x'].map((each) =>
            service.interpolate(text, { a, b, v: each }, { escape: 'html' }),
          );
        } catch (error) {
          if (error instanceof InterpolationError) return;
          throw error;
        }
        if (text.includes('{{a}}') && one[0].includes('{{b}}') && two[0].includes('{{v}}'))
          accepted++;
        const [actual, plain] = pages.map((each) => skeleton(parse(each)));
        expect(actual)
          .withContext(JSON.stringify([text, one, two, v]))
          .toEqual(plain);
      },
    );
    const runs = assertProperty(property, 8000);
    expect(accepted / runs).toBeGreaterThan(1 / 40);
  });

  it('never has a value in a script, a style, an event handler or a name', () => {
    const service = createService();
    const property = fc.property(mixOf(MARKUP), mixOf(MARKUP), (before, after) => {
      const text = `${before}{{v}}${after}`;
      if (service.check(text, { escape: 'html' }).length) return;
      const page = parse(html(text, 'zzz'));
      const code = [...page.querySelectorAll('script, style, iframe')].map(
        (each) => each.outerHTML,
      );
      const handlers = [...page.querySelectorAll('[onclick]')].map((each) =>
        each.getAttribute('onclick'),
      );
      expect([code, handlers, skeleton(page)].join().toLowerCase())
        .withContext(text)
        .not.toContain('zzz');
    });
    assertProperty(property, 5000);
  });

  it('gives back the exact value in text, attributes and a textarea', () => {
    const text = `<p title="&{{v}}" lang='{{v}}'>Q&{{v}}</p><textarea>{{v}}</textarea>`;
    const property = fc.property(value, (v) => {
      const [p, textarea] = parse(html(text, v)).body.children;
      for (const br of p.querySelectorAll('br')) br.replaceWith('\n');
      const read = [
        p.getAttribute('title'),
        p.getAttribute('lang'),
        p.textContent,
        textarea.textContent,
      ];
      expect(read).toEqual([`&${v}`, v, `Q&${v}`, v].map(withLineFeeds));
    });
    assertProperty(property, 1500);
  });

  const hrefOf = (markup: string) => parse(markup).links[0].getAttribute('href') as string;

  it('gives back the exact value in a URL, and keeps the rest of it', () => {
    const text = '<a href="https://example.com/t/{{v}}/x?q={{w}}&amp;z=1#{{w}}">';
    const property = fc.property(HOSTILE_TEXT, HOSTILE_TEXT, (v, w) => {
      fc.pre(v !== '.' && v !== '..');
      const url = new URL(hrefOf(html(text, v, w)));
      const [whole, query] = [v, w].map((each) => each.replace(/\p{Cs}/gu, '\ufffd'));
      expect(url.origin).toBe('https://example.com');
      expect(url.pathname.split('/').map(decodeURIComponent)).toEqual(['', 't', whole, 'x']);
      expect([...url.searchParams]).toEqual([
        ['q', query],
        ['z', '1'],
      ]);
    });
    assertProperty(property, 1500);
  });

  it("keeps the author's host before a path, and uses the value's host after http:// alone", () => {
    const piece = mixOf(
      ['/', '//', '\\', '?', '#', '@', ':', '.', '%2f', '%', ' ', '\t', '"', 'x'],
      6,
    );
    const property = fc.property(piece, fc.constantFrom('', '/t', '?q=1'), (v, tail) => {
      const afterHost = hrefOf(html(`<a href="https://example.com{{v}}${tail}">`, `/x${v}`));
      expect(new URL(afterHost.replace(/^unsafe:/, '')).host).toBe('example.com');
      const afterScheme = hrefOf(html('<a href="http://{{v}}/">', `example.com:8080/x${v}`));
      expect(new URL(afterScheme.replace(/^unsafe:/, '')).host).toBe('example.com:8080');
    });
    assertProperty(property, 1500);
  });

  it('has the whole address in an auto-link that ended too early', () => {
    const typed = 'https://example.com/t?id={{ v }}';
    const cuts = fc.constantFrom(...['=', '{{', ' v', ' }}'].map((sign) => typed.indexOf(sign)));
    const property = fc.property(cuts, fc.boolean(), value, (cut, isEncoded, v) => {
      const [start, rest] = [typed.slice(0, cut), typed.slice(cut)];
      const href = isEncoded ? encodeURI(start) : start;
      const page = parse(html(`<p><a href="${href}">${start}</a>${rest} now</p>`, `x${v}`));
      for (const br of page.querySelectorAll('br')) br.replaceWith('\n');
      const [link] = page.links;
      expect(skeleton(page.body)).toEqual([['P', [], [['A', ['href'], []]]]]);
      expect(link.textContent).toBe(withLineFeeds(`https://example.com/t?id=x${v}`));
      expect(new URL(link.href).searchParams.get('id')).toBe(`x${v}`.replace(/\p{Cs}/gu, '\ufffd'));
    });
    assertProperty(property, 500);
  });

  it('never lets a value change the scheme, or turn a path into a host', () => {
    const shapes = [
      '{{v}}',
      '{{v}}{{w}}',
      '{{v}}:{{w}}',
      'java{{v}}',
      ' {{v}}t:',
      'http://{{v}}',
      '/{{v}}/{{w}}',
    ];
    const piece = mixOf(
      ['java', 'script', 'scrip', ':', '/', '\\', '\t', ' ', '\x01', 'data', 'x', '..'],
      4,
    );
    const property = fc.property(fc.constantFrom(...shapes), piece, piece, (shape, v, w) => {
      const href = hrefOf(html(`<a href="${shape}">`, v, w));
      fc.pre(URL.canParse(href, 'https://example.com/a/'));
      const { protocol, host } = new URL(href, 'https://example.com/a/');
      expect(protocol)
        .withContext(href)
        .toMatch(/^(https?|unsafe):$/);
      if (shape[0] === '/' && protocol !== 'unsafe:') expect(host).toBe('example.com');
    });
    assertProperty(property, 1500);
  });
});
