// Sample data for the benchmark. Nothing in it is real.

const FIELDS = {
  customer: ['firstName', 'lastName', 'email', 'address.city'],
  ticket: ['id', 'subject', 'status', 'group.name'],
  order: ['number', 'total', 'shipping.carrier', 'shipping.code'],
  agent: ['firstName', 'team'],
};
const PATHS = Object.entries(FIELDS).flatMap(([owner, names]) =>
  names.map((name) => `${owner}.${name}`),
);
const PHRASES = [
  'Hello ',
  ', thank you for writing about ',
  '. We have looked at ',
  ' and passed it to ',
  '. You can follow it under ',
  '. Kind regards, ',
];

export const CONTEXTS = Array.from({ length: 64 }, (_, n) => ({
  customer: {
    firstName: `First${n}`,
    lastName: `Last${n}`,
    email: `sample${n}@example.com`,
    address: { city: `City ${n}` },
  },
  ticket: { id: 1000 + n, subject: `Salt & Pine <${n}>`, status: 'open', group: { name: 'Sales' } },
  order: {
    number: `A-${n}`,
    total: n * 7,
    shipping: { carrier: 'Post', code: `C${n * 31}` },
    isPaid: n % 3 > 0,
    items: Array.from({ length: 5 }, (_, k) => ({ name: `Item ${n}.${k}`, count: k + 1 })),
  },
  agent: { firstName: `Agent${n % 5}`, team: 'Support' },
}));

/**
 * The six paths of snippet number `n`.
 * @param {number} n
 */
function pathsOf(n) {
  return PHRASES.map((_, index) => PATHS[(n * 5 + index * (1 + (n % 4))) % PATHS.length]);
}

/**
 * Snippet number `n`, as one flat string, the way it would come from JSON.
 * @param {number} n
 */
export function snippet(n, paths = pathsOf(n)) {
  return [...paths.flatMap((path, index) => [PHRASES[index], '{{ ', path, ' }}']), ' #', n].join(
    '',
  );
}

/**
 * A snippet whose placeholders occur in no other snippet. Their values are missing,
 * so every engine prints ''.
 * @param {number} n
 */
export function unseenSnippet(n) {
  return snippet(
    n,
    pathsOf(n).map((path, index) => path.replace(/\.(\w+).*/, `.$1${n}x${index}`)),
  );
}

/** @param {number} n */
export function htmlSnippet(n) {
  return ['<p class="reply">', snippet(n).replaceAll('. ', '.</p><p>'), '</p>'].join('');
}

/**
 * About 100 kB, with 3,000 placeholders.
 * @param {number} n
 */
export function largeSnippet(n) {
  return Array.from({ length: 500 }, (_, line) => snippet(n + line)).join('\n');
}

/**
 * Turns a snippet into the template literal that a developer would write by hand. It shows the
 * best time that an engine could hope for.
 * @param {string} text
 */
export function toTemplateLiteral(text) {
  const body = `return \`${text.replace(/\{\{ (.*?) \}\}/g, '$${c.$1}')}\`;`;
  return /** @type {import('./engines.mjs').Render} */ (new Function('c', body));
}

/**
 * A snippet with a condition and a list of five items. It is one line, because the engines
 * differ in how they treat a tag that is alone on its line.
 * @param {number} n
 */
export function blockSnippet(n) {
  return [
    'Hello {{ customer.firstName }}, ',
    '{% if order.isPaid %}thank you for paying {{ order.number }}{% else %}please pay{% endif %}: ',
    '{% for item in order.items %}{{ item.count }} of {{ item.name }}; {% endfor %}#',
    n,
  ].join('');
}

/**
 * Translates the tags of a snippet to Handlebars: `{% if a %}` becomes `{{#if a}}`.
 * @param {string} text
 */
export function toHandlebars(text) {
  return text
    .replace(/\{% if (\S+) %\}/g, '{{#if $1}}')
    .replace(/\{% for (\w+) in (\S+) %\}/g, '{{#each $2 as |$1|}}')
    .replaceAll('{% else %}', '{{else}}')
    .replaceAll('{% endif %}', '{{/if}}')
    .replaceAll('{% endfor %}', '{{/each}}');
}
