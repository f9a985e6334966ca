import fc from 'fast-check';
import { assertProperty } from '../../../testing/assert-property';
import { createBlockService } from '../../../testing/create-service';

const context = { xs: ['a', 'b'], none: [], yes: true, no: false };

describe('blocks in HTML', () => {
  const check = (text) => createBlockService().check(text, { escape: 'html' });
  const render = (text) => createBlockService().interpolate(text, context, { escape: 'html' });

  for (const [text, expected] of [
    [
      '<ul><li><p>{% for x in xs %}{{ x }}</p></li><li><p>{% endfor %}</p></li></ul>',
      '<ul><li><p>a</p></li><li><p>b</p></li></ul>',
    ],
    [
      '<ol><li>{% for x in xs %}</li><li><b>{{ x }}{% endfor %}</b></li></ol>',
      '<ol><li><b>a</b></li><li><b>b</b></li></ol>',
    ],
    [
      '<ul><li>{% for x in xs %}{% if no %}! {% endif %}{{ x }}</li><li>{% endfor %}</li></ul>',
      '<ul><li>a</li><li>b</li></ul>',
    ],
    [
      "<ul><li>{% for x in xs %}{% if x == 'b' %}{{ x }}</li><li>{% endif %}{% endfor %}</li></ul>",
      '<ul><li>b</li></ul>',
    ],
    [
      '<ul><li>{% for x in none %}{{ x }}</li><li>{% else %}-</li><li>{% endfor %}</li></ul>',
      '<ul><li>-</li></ul>',
    ],
    [
      '<ul><li><p>{% for x in xs %}{{ x }}</p></li></ul><p>{% endfor %}</p>',
      '<ul><li><p>a</p></li><li><p>b</p></li></ul>',
    ],
    ['<p>Hi,{% if yes %}</p><p>A</p><p>{% endif %}</p>', '<p>Hi,</p><p>A</p>'],
    ['<p>{% if no %}A</p><p>{% endif %}</p><p>B</p>', '<p>B</p>'],
    ['{% for x in none %}<ol><li>{{ x }}</li></ol>{% endfor %}', ''],
    ['{% for x in none %}<ol><li>{{ x }}</li></ol>{% else %}<p>-</p>{% endfor %}', '<p>-</p>'],
    [
      `<p>{% for x in xs %}</p><p>{% if x == 'a' %}</p><ol start="3"><li>A</li></ol><p>{% else %}</p><ol start="3"><li>B</li></ol><p>{% endif %}</p><p>{% endfor %}</p>`,
      '<ol start="3"><li>A</li><li>B</li></ol>',
    ],
    [
      '{% for x in xs %}<div><ol><li>{{ x }}</li></ol><div>{% endfor %}</div></div>',
      '<div><ol><li>a</li><li>b</li></ol></div>',
    ],
    [
      '{% if no %}<div><ul><li>a</li><li>{% endif %}</li></ul><div>Bye</div></div>',
      '<div><div>Bye</div></div>',
    ],
    [
      '<ul><li>{% for x in xs %}</li><li>{{ x }}</li></ul><p>{% endfor %}</p>',
      '<ul><li>a</li><li>b</li></ul>',
    ],
    [
      '{% for x in xs %}<ol><li>1</li></ol><ol><li>2</li></ol>{% endfor %}',
      '<ol><li>1</li></ol><ol><li>2</li></ol>'.repeat(2),
    ],
    [
      '{% for x in xs %}{{ x }}{% if yes %}<ol><li>1</li></ol>{% endif %}{% endfor %}',
      'a<ol><li>1</li></ol>b<ol><li>1</li></ol>',
    ],
    [
      '<tr><td><p>{% for x in xs %}{{ x }}</p></td><td><p>1{% endfor %}</p></td></tr>',
      '<tr><td><p>a</p></td><td><p>1</p></td></tr><tr><td><p>b</p></td><td><p>1</p></td></tr>',
    ],
    ['<tr>{% for x in xs %}<td>{{ x }}</td>{% endfor %}</tr>', '<tr><td>a</td><td>b</td></tr>'],
    ['<p><b>{% if no %}A</b> B{% else %}C{% endif %} D</p>', '<p>C D</p>'],
    ['<p><small>{% if no %}A</small> B{% endif %}C</p>', '<p>C</p>'],
    ['<p><sup>{% if yes %}</sup></p><p>A</p><p><del>{% endif %}</del></p>', '<p>A</p>'],
    ['<p>{% if no %}A{% else %}<i>B{% endif %}</i> C</p>', '<p><i>B</i> C</p>'],
    ['<p>A<br><b>{% if yes %}</b><br>B<br><b>{% endif %}</b><br>C</p>', '<p>A<br>B<br>C</p>'],
    [
      '<p><span style="color: red"><i> {% for x in xs %}</i></span><br>{{ x }}<br>{% endfor %}<br>C</p>',
      '<p>a<br>b<br>C</p>',
    ],
    ['<p>A<br><b>{% if yes %}<br>B<br>{% endif %}</b><br>C</p>', '<p>A<br><b>B<br></b>C</p>'],
    ['<p>A<br class="x">{% if yes %}<br class="x">B{% endif %}</p>', '<p>A<br class="x">B</p>'],
    [
      `{% for x in xs %}<ol reversed type='a'><li>{{ x }}</li></ol>{% endfor %}`,
      `<ol reversed type='a'><li>a</li><li>b</li></ol>`,
    ],
    [`a{% comment %}b{%${'&nbsp;'.repeat(30)}endcomment %}c`, 'ac'],
    ['<b>{% if no %}</b><div>X</div><div>{% endif %}</div><div>Bye</div>', '<div>Bye</div>'],
    [
      '{% if yes %}<ul><li>a<li>b</ul><br><img src="a"/>{% endif %}',
      '<ul><li>a<li>b</ul><br><img src="a"/>',
    ],
  ]) {
    it(`render ${text} without a diagnostic`, () => {
      expect(render(text)).toBe(expected);
      expect(check(text)).toEqual([]);
    });
  }

  for (const [text, words] of [
    ['<p>A <b>B{% if no %} C</b>{% endif %} D</p>', '<b>'],
    ['<p>{% if no %}</p><ul><li>a</li><li>{% endif %}</li><li>b</li></ul>', '<ul>'],
    ['<tr><td>#</td><td>{% for x in xs %}{{ x }}</td><td>1{% endfor %}</td></tr>', 'table cells'],
  ]) {
    it(`cause a warning at the opening tag in ${text}`, () =>
      expect(check(text).map(({ code, start, message }) => [code, start, message])).toEqual([
        ['suspicious', text.indexOf('{%'), jasmine.stringContaining(words)],
      ]));
  }

  it('cannot loop over a whole list inside an attribute', () => {
    const text = '<a title="{% for x in xs %}<ol a="b"><li></li></ol>{% endfor %}">';
    expect(check(text)[0]).toEqual(
      jasmine.objectContaining({ code: 'unsafe-position', start: text.indexOf('{%') }),
    );
  });
});

describe('blocks in HTML, when the browser parses the result', () => {
  /** `~` is a position where an agent may have typed a tag. Each `w` becomes a word of its own. */
  const line = fc.constantFrom('~w~', '~', '~w <b>~w~</b> w~', '<i>~w~</i>~w~');
  const some = (item: fc.Arbitrary<string>) =>
    fc.array(item, { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
  const inside = (name: string, content: fc.Arbitrary<string>) =>
    content.map((each) => `<${name}>${each}</${name}>`);
  const cell = inside('td', fc.oneof(line, inside('p', line)));
  const row = inside(
    'tr',
    fc.tuple(cell, cell).map((cells) => cells.join('')),
  );
  const page = some(
    fc.oneof(
      inside('p', line),
      inside('div', line),
      inside('ol', some(inside('li', fc.oneof(line, inside('p', line))))),
      inside('table', inside('tbody', some(row))),
    ),
  );
  const shapes = fc.constantFrom(
    ['{% if yes %}', '{% endif %}'],
    ['{% if no %}', '{% endif %}'],
    ['{% if no %}', '{% else %}', '{% endif %}'],
    ['{% for x in xs %}', '{% endfor %}'],
    ['{% for x in none %}', '{% endfor %}'],
  );
  const parse = (html: string) => new DOMParser().parseFromString(html, 'text/html').body;

  /** The names of the elements around each word. */
  function ancestorsOf(body: HTMLElement) {
    const ancestors = new Map<string, string>();
    const visit = (node: Node, path: string) => {
      for (const [word] of node.nodeValue?.matchAll(/w\d+\./g) ?? []) ancestors.set(word, path);
      node.childNodes.forEach((child) => visit(child, `${path} ${node.nodeName}`));
    };
    visit(body, '');
    return ancestors;
  }

  it('keep each word in its elements and each iteration within its columns, unless check warns', () => {
    const service = createBlockService();
    const spots = fc.array(fc.nat(60), { minLength: 3, maxLength: 3 });
    let accepted = 0;
    const property = fc.property(page, shapes, spots, (markup, tags, spots) => {
      let count = 0;
      const pieces = markup.replaceAll('w', () => `w${count++}.`).split('~');
      const typed = ancestorsOf(parse(pieces.join('')));
      const indexes = tags.map((_, n) => spots[n] % (pieces.length - 1)).sort((a, b) => a - b);
      tags.forEach((tag, n) => (pieces[indexes[n]] += tag));
      const text = pieces.join('');
      if (service.check(text, { escape: 'html' }).length) return;
      accepted++;

      const result = service.interpolate(text, context, { escape: 'html' });
      const body = parse(result);
      // The browser changes markup whose elements do not pair up.
      expect(body.innerHTML).withContext(text).toBe(result);
      for (const [word, position] of ancestorsOf(body)) {
        expect(position)
          .withContext(`${word} in ${text}`)
          .toBe(typed.get(word) as string);
      }
      const widths = [...body.querySelectorAll('tr')].map(({ cells }) => cells.length);
      if (tags[0].includes('for'))
        expect(widths.filter((n) => n !== 2))
          .withContext(text)
          .toEqual([]);
    });
    const runs = assertProperty(property, 4000);
    expect(accepted / runs).toBeGreaterThan(3 / 8);
  });
});

describe('a block that is split over paragraphs', () => {
  /** `~` is a place where the author may type a word, press Enter, or do both. */
  const SHAPES = [
    '~{% if C %}~{% endif %}~',
    '~{% if C %}~{% else %}~{% endif %}~',
    '~{% if C %}~{% elsif C %}~{% endif %}~',
    '~{% for x in L %}~{% endfor %}~',
    '~{% for x in L %}~{% else %}~{% endfor %}~',
    '~{% case C %}{% when true %}~{% else %}~{% endcase %}~',
    '~{% for x in L %}~{% if C %}~{% endif %}~{% endfor %}~',
    '~{% if C %}~{% for x in L %}~{% endfor %}~{% else %}~{% endif %}~',
  ];
  const snippets = fc
    .tuple(
      fc.constantFrom(...SHAPES),
      fc.array(fc.constantFrom('', '\n', 'w', 'w\n', '\nw', '\nw\n', 'w\nw'), {
        minLength: 6,
        maxLength: 6,
      }),
      fc.array(fc.boolean(), { minLength: 2, maxLength: 2 }),
    )
    .map(([shape, fillings, flags]) => {
      let [place, word, flag] = [0, 0, 0];
      return shape
        .replaceAll('~', () => fillings[place++].replaceAll('w', () => `w${word++}.`))
        .replace(
          /[CL]/g,
          (name) => (name === 'C' ? ['no', 'yes'] : ['none', 'xs'])[+flags[flag++]],
        );
    });

  it('gives the lines of the same snippet as plain text, empty lines aside', () => {
    const service = createBlockService();
    const property = fc.property(snippets, fc.constantFrom('p', 'li'), (text, name) => {
      const html = text.replace(/^.*$/gm, `<${name}>$&</${name}>`).replaceAll('\n', '');
      const result = service.interpolate(html, context, { escape: 'html' });
      // Plain text drops the line break after a tag that is alone on its line, which can join the
      // lines around it. A paragraph always ends, so a `_` keeps that line break here.
      const plain = service.interpolate(text.replace(/%\}$/gm, '%}_'), context).replaceAll('_', '');
      expect(result.split(/<\/?\w+>/).filter(Boolean))
        .withContext(html)
        .toEqual(plain.split('\n').filter(Boolean));
    });
    assertProperty(property, 10_000);
  });
});
