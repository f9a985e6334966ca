const ROUNDS = 15;
const WARM_UP_ROUNDS = 3;

/** @typedef {() => { count: number, run: () => unknown }} Contender */

/** Node has it under `--expose-gc`. */
const collect = /** @type {(options?: { type: 'minor' }) => void} */ (globalThis.gc);

/**
 * Reads a character, which makes the engine pay for a concatenation it has put off.
 * @param {string} text
 */
export function consume(text) {
  return text.charCodeAt(text.length >> 1);
}

/**
 * Times contenders in turns, so that all meet the same state of the machine. A contender prepares
 * a round and returns `{ count, run }`; only `run` is timed. Gives the median µs per operation.
 * @param {Record<string, Contender>} contenders
 */
export function race(contenders) {
  /** @type {Record<string, number[]>} */
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [name, prepare] of Object.entries(contenders)) {
      const { count, run } = prepare();
      collect({ type: 'minor' });
      const start = performance.now();
      run();
      if (round >= 0) times[name].push(((performance.now() - start) * 1000) / count);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/**
 * The bytes that what `create` returns keeps alive.
 * @param {() => unknown} create
 */
export function retainedBy(create) {
  const used = () => {
    collect();
    collect();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const before = used();
  const kept = [create()];
  const bytes = used() - before;
  kept.pop();
  return bytes;
}

/** @type {(title: string, head: string[], rows: unknown[][]) => void} */
export function printTable(title, head, rows) {
  /** @param {unknown[]} cells */
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log([`\n### ${title}\n`, ...[head, head.map(() => '---'), ...rows].map(line)].join('\n'));
}

/**
 * Prints each contender's time in each race, as a multiple of the first one's.
 * @type {(title: string, names: string[], races: Record<string, Record<string, number>>) => void}
 */
export function printRatios(title, names, races) {
  /** @type {(times: Record<string, number>, name: string) => string} */
  const cell = (times, name) =>
    name in times
      ? `${(times[name] / times[names[0]]).toFixed(2)} (${+times[name].toPrecision(3)} µs)`
      : '–';
  const rows = names.map((name) => [
    name,
    ...Object.values(races).map((times) => cell(times, name)),
  ]);
  printTable(title, ['Engine', ...Object.keys(races)], rows);
}

/** @param {number[]} numbers */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}
