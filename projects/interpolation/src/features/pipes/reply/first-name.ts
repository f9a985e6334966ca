import { TextPipe } from '../standard/text-pipes';

/** A title, any other abbreviation before a name, or what joins two titles. */
const TITLE =
  /^(?:mrs?|ms|miss|mx|drs?|dra|prof|professor|doctor|rev|sir|dame|herrn?|frau|mme|mlle|madame|monsieur|sra?|señora?|dott|dhr|mevr|and|und|&|[\p{L}.-]{2,}\.)$/iu;
/** What follows a name after a comma. */
const SUFFIX = /^(?:(?:[js]n?r|esq|ph\.?d|m\.?d|mba|[bm]\.?sc|i{2,3}|iv|rn|cpa|dds|jd)\.? ?)+$/i;
const INITIALISM = /^(?:\p{Lu}\.?){2,5}$/u;
/** The small word that starts a family name. */
const PARTICLE = /^(?:van|von|de[lnr]?|d[aiu]|dos|la|le|ten|ter|zu)$/i;
const NAME = /^\p{L}[\p{L}\p{M}'’\u200c-]+$/u;
/** In these scripts the family name comes first, or the two are not set apart. */
const FAMILY_FIRST = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
/** An address or a remark beside the name, and the quotes of a mail header. */
const ASIDE = /<[^<>]*>|\([^()]*\)|\[[^[\]]*\]|["“”]|^\s*'|'\s*$/g;
const LONGEST = 200;

/** `firstName`: the given name of a display name. Where that would be a guess, it is missing. */
export class FirstName extends TextPipe {
  protected change(text: string): string | undefined {
    if (text.length > LONGEST) return undefined;
    const name = text.replace(ASIDE, ' ');
    if (name.includes('@') || FAMILY_FIRST.test(name)) return undefined;
    const parts = name.split(',').map((part) => part.trim());
    const [first, second] = parts
      .filter((part, index) => !index || !isSuffix(part, parts[0]))
      .map((part) => part.split(/\s+/));
    const given = second ? afterFamilyName(first, second) : beforeFamilyName(first);
    return given && NAME.test(given) ? given : undefined;
  }
}

function isSuffix(part: string, name: string): boolean {
  // In `Sample, NIA` and `NIA SAMPLE, LEE`, capitals make no suffix.
  const followsFullName = name.includes(' ') && !isInCapitals(name);
  return !part || SUFFIX.test(part) || (followsFullName && INITIALISM.test(part));
}

/** `Dr. Nia Sample`, and the French `SAMPLE Nia`. */
function beforeFamilyName(words: readonly string[]): string | undefined {
  const names = withoutTitles(words);
  const [first, next] = names;
  if (names.length < words.length && (!next || PARTICLE.test(first))) return undefined;
  const isFamilyName = next && NAME.test(first) && first.length > 2 && isInCapitals(first);
  return (isFamilyName && names.find((name) => !isInCapitals(name))) || first;
}

/** `Sample, Nia`, but not `Nia Sample, Head of Sales`. */
function afterFamilyName(family: readonly string[], rest: readonly string[]): string | undefined {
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
