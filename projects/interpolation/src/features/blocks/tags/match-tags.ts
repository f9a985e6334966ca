import { findNearest } from '../../../check/find-nearest';
import { DiagnosticError } from '../../../errors/diagnostic';
import { InterpolationLimits, limitError } from '../../../errors/limits';
import { Placeholder } from '../../../syntax/placeholder';
import { TAG_MARKERS, Tag, isTag, shown } from './tag';

/** The tags of one block, from the one that opens it to the one that ends it. */
export type Block = Tag[];

/** What is wrong with a tag, and a better content for it where that is clear. */
export interface Mistake {
  readonly refusal: DiagnosticError;
  readonly remedy?: string;
}

export interface Matching {
  readonly blocks: Block[];
  readonly mistakes: Map<Tag, Mistake>;
}

/** The tags that open a block, and those that may divide it. */
const DIVIDERS: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ new Map([
  ['if', ['elsif', 'else']],
  ['unless', ['elsif', 'else']],
  ['case', ['when', 'else']],
  ['for', ['else']],
  ['comment', []],
]);
export const TAG_NAMES: readonly string[] =
  /* @__PURE__ */ 'if elsif else endif unless endunless case when endcase for endfor comment endcomment'.split(
    ' ',
  );

export function opensBlock(name: string): boolean {
  return DIVIDERS.has(name);
}

/** Groups the tags into blocks, and finds those that are unknown, stray, unclosed or crossed. */
export function matchTags(found: readonly Placeholder[], limits: InterpolationLimits): Matching {
  const matching: Matching = { blocks: [], mistakes: new Map() };
  const open: Block[] = [];
  for (const tag of found.filter(isTag)) {
    const mistake = findUnknown(tag) ?? place(tag, open, matching.blocks);
    if (mistake) matching.mistakes.set(tag, mistake);
    if (open.length > limits.maxNesting) {
      const cause = 'There are too many blocks inside each other';
      matching.mistakes.set(tag, { refusal: limitError('maxNesting', limits, cause) });
      return matching;
    }
  }
  // A tag that could not be read may be the very one that seems to be missing.
  if ([...matching.mistakes.keys()].some(findUnknown)) return matching;
  for (const [opener] of open) {
    const end = shown(`end${opener.name}`);
    matching.mistakes.set(opener, syntax(`This ${shown(opener.name)} has no ${end}. Add one.`));
  }
  return matching;
}

function findUnknown({ name, argument, content }: Tag): Mistake | undefined {
  if (content === undefined || content.replace(/'[^']*'|"[^"]*"/g, '').includes(TAG_MARKERS[0])) {
    return syntax('This tag is not closed. End it with "%}", or write \\{\\% to show "{%".');
  }
  if (TAG_NAMES.includes(name)) return undefined;
  if (!/^[\p{L}#]/u.test(content)) {
    return syntax('A tag starts with a word such as "if". To show "{%", write \\{\\%.');
  }
  const whole = name === 'end' ? findNearest(content, TAG_NAMES) : undefined;
  const nearest = whole ?? (/^(?:each|foreach)$/.test(name) ? 'for' : findNearest(name, TAG_NAMES));
  const advice = nearest ? `Did you mean "${nearest}"?` : 'Use if, unless, case, for or comment.';
  return {
    refusal: new DiagnosticError(
      'unsupported',
      `There is no tag "${name || content[0]}". ${advice}`,
    ),
    remedy: whole ?? (nearest && `${nearest} ${argument}`.trim()),
  };
}

function place(tag: Tag, open: Block[], blocks: Block[]): Mistake | undefined {
  if (opensBlock(tag.name)) {
    open.push([tag]);
    blocks.push(open[open.length - 1]);
    return undefined;
  }
  return tag.name.startsWith('end') ? end(tag, open) : divide(tag, open.at(-1));
}

function end(tag: Tag, open: Block[]): Mistake | undefined {
  const name = tag.name.slice('end'.length);
  const depth = open.map(([opener]) => opener.name).lastIndexOf(name);
  if (depth < 0) return syntax(`This ${shown(tag.name)} has no ${shown(name)} before it.`);
  const [block] = open.splice(depth, 1);
  block.push(tag);
  const inner = open[depth]?.[0].name;
  if (!inner) return undefined;
  return syntax(
    `The ${shown(inner)} inside this block is still open. Put its ${shown(`end${inner}`)} before this ${shown(tag.name)}.`,
  );
}

function divide(tag: Tag, block: Block | undefined): Mistake | undefined {
  if (!block || !DIVIDERS.get(block[0].name)?.includes(tag.name)) {
    const owner = shown(tag.name === 'when' ? 'case' : 'if');
    return syntax(`This ${shown(tag.name)} is not directly inside ${owner}.`);
  }
  if (block.at(-1)?.name === 'else') {
    return syntax(`This ${shown(tag.name)} comes after ${shown('else')}, which must be the last.`);
  }
  block.push(tag);
  return undefined;
}

function syntax(message: string): Mistake {
  return { refusal: new DiagnosticError('syntax', message) };
}
