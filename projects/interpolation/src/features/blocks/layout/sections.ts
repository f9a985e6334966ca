import { Placeholder } from '../../../syntax/placeholder';
import { Block } from '../tags/match-tags';
import { Tag } from '../tags/tag';

/** A branch, or the body of a loop: what stands between two tags of a block. */
export interface Section {
  /** The tag that begins it. */
  readonly tag: Tag;
  /** The indexes of its texts, without those of the blocks inside it. */
  readonly texts: readonly number[];
  /** The sections of the blocks directly inside it. */
  readonly inner: readonly Section[];
  readonly hasValues: boolean;
}

/** The sections of each block, with the inner blocks first. All must be complete. */
export function findSections(found: readonly Placeholder[], blocks: readonly Block[]): Section[][] {
  const indexes = new Map(found.map((each, index) => [each, index]));
  const indexOf = (tag: Tag): number => indexes.get(tag) as number;
  /** Each block that has been read, by the index of its first tag. */
  const read = new Map<number, { end: number; sections: Section[] }>();

  const between = (tag: Tag, end: number): Section => {
    const [texts, inner]: [number[], Section[]] = [[], []];
    let hasValues = false;
    for (let index = indexOf(tag) + 1; index <= end; index++) {
      texts.push(index);
      const block = read.get(index);
      inner.push(...(block?.sections ?? []));
      hasValues ||= index < end && !block;
      index = block?.end ?? index;
    }
    return { tag, texts, inner, hasValues };
  };

  for (const block of [...blocks].reverse()) {
    const last = block[block.length - 1];
    // What follows `case` is always sent, and what follows `comment` never.
    const sections = block.flatMap((tag, index) =>
      /^(?:end|case|comment)/.test(tag.name) ? [] : between(tag, indexOf(block[index + 1])),
    );
    read.set(indexOf(block[0]), { end: indexOf(last), sections });
  }
  return [...read.values()].map(({ sections }) => sections).filter(({ length }) => length);
}

/** A section's own markup. */
export function markupOf(section: Section, texts: readonly string[]): string {
  return section.texts.map((index) => texts[index]).join('');
}
