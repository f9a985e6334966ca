import { Labels } from './labels';

/** The names of a path, and its indexes and quoted keys. */
const STEP = /\[(\d+)\]|\['(.*?)'\]|([^.[]+)/g;

/** Gives each path its label. Among the `paths` that would read the same, it tells whose value it is. */
export function labellerFor(paths: readonly string[], labels: Labels): (path: string) => string {
  const counts = new Map<string, number>();
  for (const path of new Set(paths)) {
    const short = toWords(path, false);
    counts.set(short, (counts.get(short) ?? 0) + 1);
  }
  return (path) => labels.field(path) ?? toWords(path, (counts.get(toWords(path, false)) ?? 0) > 1);
}

/** `ask.refundAmount` is "Refund amount". One word alone says little, so `order.number` is "Order number". */
function toWords(path: string, inFull: boolean): string {
  const steps = [...path.replace(/^ask\b\.?(?=.)/, '').matchAll(STEP)].map(
    ([, index, key, name]) => (index ? `${+index + 1}` : splitWords(key ?? name)),
  );
  const hasIndex = /\[\d/.test(path);
  const count = inFull ? steps.length : hasIndex ? 3 : steps.at(-1)?.includes(' ') ? 1 : 2;
  return steps
    .slice(-count)
    .join(' ')
    .replace(/^./u, (first) => first.toUpperCase());
}

function splitWords(name: string): string {
  const spaced = name.replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]+/gu, ' ').trim();
  return spaced.replace(/\p{Lu}(?=\p{Ll})/gu, (capital) => capital.toLowerCase());
}
