const ROUNDS = 15;
const WARM_UP_ROUNDS = 3;

/** @typedef {() => { count: number, run: () => unknown }} Contender */

/** Runs the garbage collector. Node provides it under `--expose-gc`. */
const collectGarbage = /** @type {(options?: { type: 'minor' }) => void} */ (globalThis.gc);

/**
 * Reads one character of a result. V8 joins strings lazily, so this makes the joining part of
 * the measured time.
 * @param {string} text
 */
export function consume(text) {
  return text.charCodeAt(text.length >> 1);
}

/**
 * Times the contenders one after another in each round, so that the machine's load affects all of
 * them alike. A contender prepares a round and returns `{ count, run }`, and only `run` is timed.
 * Returns each contender's median time per operation, in µs.
 * @param {Record<string, Contender>} contenders
 */
export function race(contenders) {
  /** @type {Record<string, number[]>} */
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [name, prepare] of Object.entries(contenders)) {
      const { count, run } = prepare();
      collectGarbage({ type: 'minor' });
      const start = performance.now();
      run();
      if (round >= 0) times[name].push(((performance.now() - start) * 1000) / count);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/**
 * Lets several reports share one measurement, which runs when the first of them needs it.
 * @template Result
 * @param {() => Result} measure
 */
export function once(measure) {
  /** @type {Result | undefined} */
  let result;
  return () => (result ??= measure());
}

/**
 * Measures how many bytes of memory the result of `create` keeps alive.
 * @param {() => unknown} create
 */
export function retainedBy(create) {
  const used = () => {
    collectGarbage();
    collectGarbage();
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
