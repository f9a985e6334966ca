import { TextPipe } from '../library-pipe';

/** A title, any other abbreviation before a name, or the "and" in `Mr and Mrs`. */
const TITLE =
  /^(?:mrs?|ms|miss|mx|drs?|dra|prof|professor|doctor|rev|sir|dame|herrn?|frau|mme|mlle|madame|monsieur|sra?|señora?|dott|dhr|mevr|and|und|&|[\p{L}.-]{2,}\.)$/iu;
/** A suffix that follows a name after a comma, such as `Jr.` or `PhD`. */
const SUFFIX = /^(?:(?:[js]n?r|esq|ph\.?d|m\.?d|mba|[bm]\.?sc|i{2,3}|iv|rn|cpa|dds|jd)\.? ?)+$/i;
const INITIALISM = /^(?:\p{Lu}\.?){2,5}$/u;
/** A short word that starts a family name, such as `van` or `de`. */
const PARTICLE = /^(?:van|von|de[lnr]?|d[aiu]|dos|la|le|ten|ter|zu)$/i;
const NAME = /^\p{L}[\p{L}\p{M}'’\u200c-]+$/u;
/** In these scripts the family name comes first, or no space separates it from the given name. */
const FAMILY_FIRST = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
/** An email address or a remark beside the name, or the quotes around it in a mail header. */
const NOT_PART_OF_NAME = /<[^<>]*>|\([^()]*\)|\[[^[\]]*\]|["“”]|^\s*'|'\s*$/g;
const MAX_NAME_LENGTH = 200;

/**
 * `name | firstName` finds the given name in a display name: `Dr. Nia Sample` gives `Nia`. If it
 * would have to guess, the result is missing.
 */
export class FirstName extends TextPipe {
  protected change(text: string): string | undefined {
    if (text.length > MAX_NAME_LENGTH) return undefined;
    const name = text.replace(NOT_PART_OF_NAME, ' ');
    if (name.includes('@') || FAMILY_FIRST.test(name)) return undefined;
    const parts = name.split(',').map((part) => part.trim());
    const [first, second] = parts
      .filter((part, index) => !index || !isSuffix(part, parts[0]))
      .map((part) => part.split(/\s+/));
    const given = second ? findAfterComma(first, second) : findWithoutComma(first);
    return given && NAME.test(given) ? given : undefined;
  }
}

function isSuffix(part: string, name: string): boolean {
  // Capitals are a suffix in `Nia Sample, CFA`, but not in `Sample, NIA` or `NIA SAMPLE, LEE`.
  const followsFullName = name.includes(' ') && !isInCapitals(name);
  return !part || SUFFIX.test(part) || (followsFullName && INITIALISM.test(part));
}

/** Finds the given name where there is no comma: `Dr. Nia Sample`, or the French `SAMPLE Nia`. */
function findWithoutComma(words: readonly string[]): string | undefined {
  const names = withoutTitles(words);
  const [first, next] = names;
  if (names.length < words.length && (!next || PARTICLE.test(first))) return undefined;
  const isFamilyName = next && NAME.test(first) && first.length > 2 && isInCapitals(first);
  return (isFamilyName && names.find((name) => !isInCapitals(name))) || first;
}

/** Finds the given name in `Sample, Nia`, but none in `Nia Sample, Head of Sales`. */
function findAfterComma(family: readonly string[], rest: readonly string[]): string | undefined {
  const [families, names] = [family, rest].map(withoutTitles);
  const isOneFamilyName = families.length === 1 || PARTICLE.test(families[0]);
  return isOneFamilyName || names.filter((name) => NAME.test(name)).length === 1
    ? names[0]
    : undefined;
}

function withoutTitles(words: readonly string[]): string[] {
  const first = words.findIndex((word) => !TITLE.test(word));
  return first < 0 ? [] : words.slice(first);
}

function isInCapitals(text: string): boolean {
  return text === text.toUpperCase() && text !== text.toLowerCase();
}
