/** A known name, prepared for comparing. */
export interface Candidate {
  readonly name: string;
  /** The name without case and separators: `First_Name` gives `firstname`. */
  readonly simplified: string;
  readonly digits: string;
}

/** The known name that is most like an unknown one. */
export interface NearMiss {
  readonly name: string;
  /** Whether the author can only have meant that name. Only then may it be a `suggestion`. */
  readonly isCertain: boolean;
}

/** The rows of a keyboard. `e` and `r` are kept apart, so that `employer` is no typo of `employee`. */
const KEYBOARD = 'qwe rtyuiop asdfghjkl zxcvbnm';
/** Matches the places where a word of a name starts: before the `f` and the `N` of `a.firstName`. */
const WORD_START = /(?<=\p{Ll})(?=\p{Lu})|(?<=[.\s_-])/u;

/**
 * Returns the known name of which `name` is most likely a misspelling, if any. Case and separators
 * do not count. A path that lacks its start is found too: `firstName` gives `customer.firstName`.
 */
export function findNearest(name: string, knownNames: readonly string[]): NearMiss | undefined {
  return findNearestCandidate(name, knownNames.map(toCandidate));
}

/** The same as `findNearest`, for a long list that is searched many times. */
export function findNearestCandidate(
  name: string,
  candidates: readonly Candidate[],
): NearMiss | undefined {
  const { simplified: typed, digits } = toCandidate(name);
  // A short name after the last dot allows fewer edits. Otherwise `customer.age` would suggest `customer.name`.
  const lastSegmentLength = typed.length - typed.lastIndexOf('.') - 1;
  const limit = lastSegmentLength > 5 ? 3 : typed.length > 2 ? 2 : 1;
  const ending = `.${typed}`;
  // Index n holds the names that are n edits away. Index `limit` holds the paths that only end in
  // the typed name, such as `customer.firstName` for `firstName`.
  const namesByEdits: Set<string>[] = [];
  for (const candidate of candidates) {
    // `field_360001` is no misspelling of `field_360002`. It names another field.
    if (digits && candidate.digits && digits !== candidate.digits) continue;
    const edits = countEdits(typed, candidate.simplified, limit);
    if (edits < limit || candidate.simplified.endsWith(ending)) {
      (namesByEdits[edits] ??= new Set()).add(candidate.name);
    }
  }
  const edits = namesByEdits.findIndex(Boolean);
  const [nearest, rival] = namesByEdits[edits] ?? [];
  if (!nearest || (rival && edits === limit)) return undefined;
  const isSafeMatch = edits === 0 || edits === limit || (edits === 1 && isTypo(typed, nearest));
  return { name: nearest, isCertain: isSafeMatch && !rival };
}

export function toCandidate(name: string): Candidate {
  const simplified = simplify(name);
  return { name, simplified, digits: simplified.replace(/\D+/g, '') };
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/['’]s\b|[\s_\p{Cf}()]|(?<=.)-/gu, '');
}

/**
 * Whether the one edit between a simplified name and a known name is a slip of the hand, as in
 * `fistName`. Another first letter (`bcc`, `cc`) or another letter in a short word (`last`, `list`)
 * often gives another word.
 */
function isTypo(typed: string, name: string): boolean {
  const known = simplify(name);
  let index = 0;
  while (typed[index] === known[index]) index++;
  const letters = (typed[index] ?? '') + (known[index] ?? '');
  if (/[^\p{L}\p{M}.]/u.test(letters)) return false;
  const hasSameLength = typed.length === known.length;
  const isSwap = hasSameLength && typed[index + 1] !== known[index + 1];
  if (isSwap) return true;

  let word = '';
  let indexInWord = index;
  for (const next of name.split(WORD_START)) {
    if (indexInWord < word.length) break;
    indexInWord -= word.length;
    word = simplify(next);
  }
  const { length } = word.replace('.', '');
  if (indexInWord === 0 && length < 8 && typed[index] !== typed[index - 1]) return false;
  const isNextKey = KEYBOARD.includes(letters) || KEYBOARD.includes(letters[1] + letters[0]);
  return !hasSameLength || isNextKey || (length > 4 && indexInWord < length - 1);
}

/** Counts the insertions, deletions, changes and swaps that turn `a` into `b`, up to a limit. */
export function countEdits(a: string, b: string, limit: number): number {
  if (a === b) return 0;
  if (limit <= 1 || Math.abs(a.length - b.length) >= limit) return limit;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skip = (inA: number, inB: number): number =>
    1 + countEdits(a.slice(same + inA), b.slice(same + inB), limit - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(skip(1, 0), skip(0, 1), isSwap ? skip(2, 2) : skip(1, 1));
}
