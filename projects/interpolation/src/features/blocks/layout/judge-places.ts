import { Diagnostic, DiagnosticError } from '../../../errors/diagnostic';
import { Layout } from '../../../escaping/layout';
import { Block } from '../tags/match-tags';
import { Tag, isTag } from '../tags/tag';
import { balanceOf, findBreach } from './balance';
import { findSections, markupOf } from './sections';

const REMEDY = 'Put all tags of a block in ordinary text, or all in one attribute that is no link.';

/**
 * Finds the tags that could change the place of a value. With each block wholly in text or wholly
 * in one attribute, every path through the blocks reads the same places as the snippet does.
 */
export function findMisplacedTags(
  layout: Layout,
  blocks: readonly Block[],
): Map<Tag, DiagnosticError> {
  const misplaced = new Map<Tag, DiagnosticError>();
  const refuse = (tag: Tag, where: string): void => {
    misplaced.set(
      tag,
      new DiagnosticError('unsafe-position', `A tag cannot stand ${where}. ${REMEDY}`),
    );
  };
  for (const [first, { count }] of layout.urls) {
    for (const tag of layout.placeholders.slice(first, first + count).filter(isTag)) {
      refuse(tag, 'in a URL');
    }
  }
  for (const block of blocks) {
    for (const tag of block) {
      const kind = tag.place?.kind;
      if (tag.unsafe) refuse(tag, tag.unsafe);
      else if (kind === 'title' || kind === 'textarea') refuse(tag, `in a <${kind}> element`);
      else if (tag.list && kind !== 'text') refuse(tag, 'around a list in an attribute');
    }
    const stray = block.find((tag) => tag.place !== block[0].place);
    if (stray && !block.some((tag) => misplaced.has(tag))) {
      refuse(stray, 'in another place than the start of its block');
    }
  }
  return misplaced;
}

/** Warns, at its tag, of the first section of each block that breaks the rule for elements. */
export function findBreaches(layout: Layout, blocks: readonly Block[]): Map<Tag, Diagnostic> {
  const breaches = new Map<Tag, Diagnostic>();
  for (const sections of findSections(layout.placeholders, blocks)) {
    for (const section of sections.filter(({ tag }) => tag.place?.kind === 'text')) {
      const message = findBreach(section, balanceOf(markupOf(section, layout.texts)));
      if (!message) continue;
      breaches.set(section.tag, { code: 'suspicious', message });
      break;
    }
  }
  return breaches;
}
