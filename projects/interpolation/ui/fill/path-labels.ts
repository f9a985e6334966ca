import {
  InterpolationCheckOptions,
  ɵdescribeVariable,
  ɵgetKey,
  ɵsplitPath,
} from 'ngx-snippet-interpolation';
import { Labels } from '../labels';

/** Returns the name that the app gives a path: its `field` label, or else its variable's label. */
export function findGivenLabel(
  path: string,
  labels: Labels,
  variables: InterpolationCheckOptions['variables'],
): string | undefined {
  return labels.field(path) ?? ɵdescribeVariable(variables, path)?.label;
}

/**
 * Returns a function that gives a path its label. A name that the app gives comes first. If two of
 * `paths` would get the same label, both are written in full: "Customer first name" and "Agent
 * first name".
 */
export function createPathLabeller(
  paths: readonly string[],
  labels: Labels,
  variables?: InterpolationCheckOptions['variables'],
): (path: string) => string {
  const counts = new Map<string, number>();
  for (const path of new Set(paths)) {
    const short = toWords(path, false);
    counts.set(short, (counts.get(short) ?? 0) + 1);
  }
  return (path) =>
    findGivenLabel(path, labels, variables) ??
    toWords(path, (counts.get(toWords(path, false)) ?? 0) > 1);
}

/**
 * Converts a path to words: `ask.refundAmount` becomes "Refund amount". A single word says too
 * little, so its parent is included: `order.number` becomes "Order number".
 */
function toWords(path: string, inFull: boolean): string {
  const segments = ɵsplitPath(path.replace(/^ask\b\.?(?=.)/, '')).map((segment) =>
    segment.startsWith('[') ? `${Number(ɵgetKey(segment)) + 1}` : splitWords(ɵgetKey(segment)),
  );
  const hasIndex = /\[\d/.test(path);
  const count = inFull ? segments.length : hasIndex ? 3 : segments.at(-1)?.includes(' ') ? 1 : 2;
  return segments
    .slice(-count)
    .join(' ')
    .replace(/^./u, (first) => first.toUpperCase());
}

/** Splits a name into words: `firstName` and `first_name` both become `first name`. */
function splitWords(name: string): string {
  const spaced = name.replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]+/gu, ' ').trim();
  return spaced.replace(/\p{Lu}(?=\p{Ll})/gu, (capital) => capital.toLowerCase());
}
