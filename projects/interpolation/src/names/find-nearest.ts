/** A known name, prepared for comparing. */
export interface Candidate {
  readonly name: string;
  /** The name without case and separators: `First_Name` gives `firstname`. */
  readonly simplified: string;
  readonly digits: string;
}

/**
 * Returns the known name of which `name` is most likely a misspelling, if any. Case and separators
 * do not count. A path that lacks its start is found too: `firstName` gives `customer.firstName`.
 */
export function findNearest(name: string, knownNames: readonly string[]): string | undefined {
  return findNearestCandidate(name, knownNames.map(toCandidate));
}

/** The same as `findNearest`, for a long list that is searched many times. */
export function findNearestCandidate(
  name: string,
  candidates: readonly Candidate[],
): string | undefined {
  const { simplified: typed, digits } = toCandidate(name);
  // A short last name allows fewer edits. Otherwise `customer.age` would suggest `customer.name`.
  const lastNameLength = typed.length - typed.lastIndexOf('.') - 1;
  let fewestEdits = lastNameLength > 5 ? 3 : typed.length > 2 ? 2 : 1;
  let nearest: string | undefined;
  const ending = `.${typed}`;
  const withSameEnding: string[] = [];
  for (const candidate of candidates) {
    // `field_360001` is no misspelling of `field_360002`. It names another field.
    if (digits && candidate.digits && digits !== candidate.digits) continue;
    const edits = countEdits(typed, candidate.simplified, fewestEdits);
    if (edits < fewestEdits) [fewestEdits, nearest] = [edits, candidate.name];
    if (candidate.simplified.endsWith(ending)) withSameEnding.push(candidate.name);
  }
  return nearest ?? (withSameEnding.length === 1 ? withSameEnding[0] : undefined);
}

export function toCandidate(name: string): Candidate {
  const simplified = name.toLowerCase().replace(/['’]s\b|[\s_\p{Cf}()-]/gu, '');
  return { name, simplified, digits: simplified.replace(/\D+/g, '') };
}

/** Counts the insertions, deletions, changes and swaps that turn `a` into `b`, up to a limit. */
function countEdits(a: string, b: string, limit: number): number {
  if (a === b) return 0;
  if (limit <= 1 || Math.abs(a.length - b.length) >= limit) return limit;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skip = (inA: number, inB: number): number =>
    1 + countEdits(a.slice(same + inA), b.slice(same + inB), limit - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(skip(1, 0), skip(0, 1), isSwap ? skip(2, 2) : skip(1, 1));
}
