import fc from 'fast-check';

/** Generates texts that join up to `maxLength` of the given pieces, in random order. */
export function mixOf(pieces: readonly string[], maxLength = 14) {
  return fc
    .array(fc.constantFrom(...pieces), { maxLength, size: 'max' })
    .map((all) => all.join(''));
}

const splitAtSpaces = (text: string) => text.split(' ');

/** Pieces of HTML, both well-formed and broken. */
export const MARKUP = [
  ...splitAtSpaces(
    '<p> </p> <b> </b> <br> < </ > /> <!-- --> --!> <! <![CDATA[ ]]> " \' = & &amp; &#6 x',
  ),
  ...['script', 'style', 'title', 'textarea', 'svg', 'math', 'noscript', 'iframe'].flatMap(
    (tag) => [`<${tag}>`, `</${tag}>`],
  ),
  ...[
    '<title/>',
    '<style/>',
    '<g>',
    '</g>',
    '<desc>',
    '</desc>',
    '<a title="',
    "<a title='",
    '<a href="',
    '<a onclick="',
    '<img src="',
    '<a href="http://a.b">a.b</a>',
    '<a href="https://a.b/">https://a.b/</a>',
    '<a href="https://a.b/{{">https://a.b/{{</a>',
    '<a ',
    '">',
    '">',
    "'>",
    ' ',
  ],
];

/** Pieces of expressions, including characters that editors put in. */
const EXPRESSION_PIECES = [
  ...splitAtSpaces(
    'a b.c list o s n 0 1.5 true null in this é 名 $ . ?. ! ( ) [ ] { } , ; : ? ?? || &&',
  ),
  ...splitAtSpaces(
    "+ - * / % < >= == === = => // \\ # ` ' \" ‘ ’ “ ” » '' 'x' constructor __proto__",
  ),
  ...splitAtSpaces('| |default: |uppercase |date: |number: |currency: |nope ≠ × &nbsp;'),
  ...[' ', '\n', '\u00a0', '\u200d', '\0', '\ud83d'],
];

const DELIMITERS = splitAtSpaces(
  '{{ }} {{ }} { } \\{\\{ \\}\\} %7B%7B %7D%7D %20 {{a}} {{s}} http:// /',
);

const TAG_WORDS = splitAtSpaces(
  'if elsif else endif unless case when for x in list endfor comment endcomment',
)
  .concat(splitAtSpaces('and or not contains nil blank forloop.index size - , %} {%'))
  .map((word) => ` ${word} `);

/** Generates correctly nested blocks, with the given texts between their tags. */
export function blocksAround(text: fc.Arbitrary<string>) {
  const shapes = [
    ['{% if a %}', '{% else %}', '{% endif %}'],
    ['{%- unless b -%}', '{%- endunless -%}'],
    ['{% for x in list %}', '{% else %}', '{% endfor %}'],
    ['{% case a %}{% when true %}', '{% else %}', '{% endcase %}'],
    ['{% comment %}', '{% endcomment %}'],
  ];
  return fc.letrec<{ snippet: string }>((tie) => ({
    snippet: fc.oneof(
      { maxDepth: 2 },
      text,
      fc
        .tuple(fc.constantFrom(...shapes), fc.array(tie('snippet'), { minLength: 4, maxLength: 4 }))
        .map(([tags, texts]) => texts[3] + tags.map((tag, index) => tag + texts[index]).join('')),
    ),
  })).snippet;
}

/** Generates context values that try to inject markup or placeholders, and random strings. */
export const HOSTILE_TEXT = fc.oneof(
  mixOf(
    [
      ...MARKUP,
      ...DELIMITERS,
      ...splitAtSpaces('javascript: .. ? # $& not lt; \r \n \0 \ud83d 😀'),
    ],
    6,
  ),
  fc.string({ unit: 'binary', maxLength: 12 }),
);

/** Generates snippets, valid or not, that mix placeholders, tags, HTML and random characters. */
export const ANY_SNIPPET = fc
  .array(
    fc.oneof(
      mixOf(EXPRESSION_PIECES, 7).map((expression) => `{{${expression}}}`),
      mixOf([...DELIMITERS, ...EXPRESSION_PIECES], 6),
      mixOf([...DELIMITERS, ...MARKUP], 6),
      mixOf([...TAG_WORDS, ...TAG_WORDS, ...EXPRESSION_PIECES], 6).map(
        (content) => `{%${content}%}`,
      ),
      mixOf([...TAG_WORDS, ...EXPRESSION_PIECES], 4).map(
        (condition) => `{% if ${condition} %}{% endif %}`,
      ),
      blocksAround(mixOf([...DELIMITERS, ...MARKUP, '\n', '{{x}}'], 2)),
      fc.string({ unit: 'binary', maxLength: 4 }),
    ),
    { maxLength: 4 },
  )
  .map((pieces) => pieces.join(''));
