// A new service runs `check` and then `interpolate` on a snippet that repeats one piece. "Open"
// means not closed, and "all different" means that no placeholder occurs twice.
//
// The memory is what the service and the diagnostics keep afterwards. It grows less where a cache
// reaches its limit. The larger snippet of open quotes is rejected early, because its expressions
// are too long in total.
import {
  InterpolationError,
  createService,
  standardPipes,
  withBlocks,
  withPipes,
} from '../e2e/support/built-library.mjs';
import { consume, printTable, race, retainedBy } from './measure.mjs';
import { CONTEXTS, snippet } from './workload.mjs';

/** @typedef {import('./engines.mjs').Escape} Escape */

/** @type {[name: string, escape: Escape, piece: (n: number) => string][]} */
const SHAPES = [
  ['placeholders', 'none', (n) => `Line ${n} for {{ customer.firstName }}.\n`],
  ['all different', 'none', (n) => `Line for {{ custom.field${1e4 + n} }}.\n`],
  ['errors', 'none', (n) => `{{ first name${1e4 + n} }}\n`],
  ['open markers', 'none', () => 'Hi {{ name, and more '],
  ['open quotes', 'none', (n) => `{{ a | default:“x${1e4 + n} }} and some text `],
  [
    'tags',
    'html',
    (n) => (n % 2 ? '<a href="/t/{{ ticket.id }}">t</a>' : '<p>{<b>{ ticket.id }}</b></p>'),
  ],
  ['foreign syntax', 'html', (n) => `<p>#{a.b${n % 10}} <a href="http://a.b/">http://a.b/</a></p>`],
  [
    'blocks',
    'html',
    (n) => (n % 2 ? '<p>{% endif %}</p>' : '<p>{% if ticket.id %}</p><p>Text</p>'),
  ],
  ['open tags', 'html', (n) => `{<a b="${n % 10}" <i ${n % 10 ? '' : '{{ v }}'}`],
];
/** Ten times this number is still below `maxPlaceholders`, above which a snippet is rejected early. */
const PIECES = 900;

/**
 * @param {string} text
 * @param {Escape} escape
 */
function checkAndRender(text, escape) {
  const service = createService(withPipes(standardPipes), withBlocks());
  const diagnostics = service.check(text, { escape, variables: ['customer.*', 'ticket.*'] });
  try {
    consume(service.interpolate(text, CONTEXTS[0], { escape }));
  } catch (error) {
    if (!(error instanceof InterpolationError)) throw error;
  }
  return [service, diagnostics];
}

export function reportGrowth() {
  const rows = SHAPES.map(([name, escape, piece]) => {
    const [small, large] = [PIECES, 10 * PIECES].map((length) =>
      Array.from({ length }, (_, n) => piece(n)).join(''),
    );
    // The small snippet runs ten times per round, so that both cause as much garbage collection.
    const tenTimes = () => Array.from({ length: 10 }, () => checkAndRender(small, escape));
    const time = race({
      small: () => ({ count: 10, run: tenTimes }),
      large: () => ({ count: 1, run: () => checkAndRender(large, escape) }),
    });
    // The engine can hold on to parts of the previous run for a while, so the small snippet is first.
    tenTimes();
    const bytesOfSmall = retainedBy(tenTimes) / 10;
    const memory = retainedBy(() => checkAndRender(large, escape)) / bytesOfSmall;
    return [name, (time.large / time.small).toFixed(1), memory.toFixed(1)];
  });
  printTable('Ten times the size', ['Snippet full of', 'Time', 'Memory retained'], rows);
}

export function reportMemory() {
  /** @type {(n: number, count: number) => string[]} */
  const fields = (n, count) => Array.from({ length: count }, (_, k) => `{{ custom.f${n}x${k} }}`);
  /** @type {Record<string, (n: number) => string>} */
  const kinds = {
    'six known placeholders': (n) => snippet(n).padEnd(1000, '.'),
    'twenty new placeholders': (n) => fields(n, 20).join(' ').padEnd(1000, '.'),
    // The cache keeps copies, so such a snippet must not keep the large text in memory.
    'cut from a 100 kB text': (n) => snippet(n).padEnd(100_000, '.').slice(0, 1000),
  };
  const rows = Object.entries(kinds).map(([name, make]) => {
    const bytes = retainedBy(() => {
      const service = createService();
      for (let n = 0; n < 100_000; n++) consume(service.interpolate(make(n), CONTEXTS[0]));
      return service;
    });
    return [name, `${(bytes / 1e6).toFixed(1)} MB`];
  });
  printTable('100,000 distinct 1 kB snippets through one service', ['Snippets', 'Retained'], rows);
}
