/**
 * Returns the candidate that `name` is most likely a misspelling of, if any: `nmae` finds `name`.
 * Case and separators are ignored. The end of a path is enough if only one candidate has it, so
 * `firstName` finds `customer.firstName`.
 */
export function findNearest(name: string, candidates: readonly string[]): string | undefined {
  const typed = normalizeName(name);
  // A longer name may have more typos. Only the last part of a path counts for this, or else
  // `customer.age` would be long enough to be taken for `customer.name`.
  const lastPartLength = typed.length - typed.lastIndexOf('.') - 1;
  let editsToBeat = lastPartLength > 5 ? 3 : typed.length > 2 ? 2 : 1;
  let nearest: string | undefined;
  const pathsEndingInName: string[] = [];
  for (const candidate of candidates) {
    const known = normalizeName(candidate);
    if (haveDifferentNumbers(typed, known)) continue;
    const edits = countEdits(typed, known, editsToBeat);
    if (edits < editsToBeat) [editsToBeat, nearest] = [edits, candidate];
    if (known.endsWith(`.${typed}`)) pathsEndingInName.push(candidate);
  }
  return nearest ?? (pathsEndingInName.length === 1 ? pathsEndingInName[0] : undefined);
}

/** `field_360001` is not a misspelling of `field_360002`. It names another field. */
function haveDifferentNumbers(a: string, b: string): boolean {
  const [digitsOfA, digitsOfB] = [a, b].map((name) => name.replace(/\D+/g, ''));
  return !!digitsOfA && !!digitsOfB && digitsOfA !== digitsOfB;
}

/** Removes what does not help to tell names apart: `Customer's first_name` gives `customerfirstname`. */
function normalizeName(name: string): string {
  return name.toLowerCase().replace(/['’]s\b|[\s_\p{Cf}()-]/gu, '');
}

/** Counts the insertions, deletions, replacements and swaps that turn `a` into `b`, up to `limit`. */
function countEdits(a: string, b: string, limit: number): number {
  if (a === b) return 0;
  if (limit <= 1 || Math.abs(a.length - b.length) >= limit) return limit;
  let prefixLength = 0;
  while (a[prefixLength] === b[prefixLength]) prefixLength++;
  const countAfterEdit = (inA: number, inB: number): number =>
    1 + countEdits(a.slice(prefixLength + inA), b.slice(prefixLength + inB), limit - 1);
  const isSwap = a[prefixLength] === b[prefixLength + 1] && a[prefixLength + 1] === b[prefixLength];
  return Math.min(
    countAfterEdit(1, 0),
    countAfterEdit(0, 1),
    isSwap ? countAfterEdit(2, 2) : countAfterEdit(1, 1),
  );
}
