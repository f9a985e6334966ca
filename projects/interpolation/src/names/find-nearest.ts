/**
 * The candidate that `name` is most likely a slip for, if any. Case and separators do not count,
 * and a name that lacks its beginning (`firstName` for `customer.firstName`) is found too.
 */
export function findNearest(name: string, candidates: readonly string[]): string | undefined {
  const typed = simplify(name);
  // Measured on the last part, or a long shared prefix would make `age` look close to `name`.
  const lastPart = typed.length - typed.lastIndexOf('.') - 1;
  let fewest = lastPart > 5 ? 3 : typed.length > 2 ? 2 : 1;
  let nearest: string | undefined;
  const endings: string[] = [];
  for (const candidate of candidates) {
    const known = simplify(candidate);
    if (haveDifferentNumbers(typed, known)) continue;
    const edits = countEdits(typed, known, fewest);
    if (edits < fewest) [fewest, nearest] = [edits, candidate];
    if (known.endsWith(`.${typed}`)) endings.push(candidate);
  }
  return nearest ?? (endings.length === 1 ? endings[0] : undefined);
}

/** `field_360001` is no misspelling of `field_360002`. It names another field. */
function haveDifferentNumbers(a: string, b: string): boolean {
  const [some, others] = [a, b].map((name) => name.replace(/\D+/g, ''));
  return !!some && !!others && some !== others;
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/['’]s\b|[\s_\p{Cf}()-]/gu, '');
}

/** The insertions, deletions, changes and swaps from `a` to `b`, counted no further than `most`. */
function countEdits(a: string, b: string, most: number): number {
  if (a === b) return 0;
  if (most <= 1 || Math.abs(a.length - b.length) >= most) return most;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skip = (inA: number, inB: number): number =>
    1 + countEdits(a.slice(same + inA), b.slice(same + inB), most - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(skip(1, 0), skip(0, 1), isSwap ? skip(2, 2) : skip(1, 1));
}
