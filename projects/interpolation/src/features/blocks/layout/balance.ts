// The rule for blocks in HTML: after each branch and each turn, the same elements are open as
// before it, and no turn crosses a table cell.

import { Section } from './sections';

/** What a stretch of markup does to the elements around it. */
export interface Balance {
  /** The names of those that it closes, innermost first. */
  readonly closes: readonly string[];
  /** The names of those that it leaves open, outermost first. */
  readonly opens: readonly string[];
}

const TAG = /<(\/?)([a-z][\w:-]*)(?:\s[^<>]*|\/)?>/gi;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** These need no end tag before the next of their kind. */
const ENDED_BY_NEXT = /^(?:p|li|t[dhr]|d[td]|option)$/;
/** How many elements an end tag can close on its way. Looking no further keeps the work linear. */
const REACH = 16;

export const CELL = /^t[dh]$/;

export function balanceOf(markup: string): Balance {
  const [closes, opens]: string[][] = [[], []];
  for (const [all, slash, typed] of markup.matchAll(TAG)) {
    const name = typed.toLowerCase();
    if (VOID.test(name) || all.endsWith('/>')) continue;
    if (!slash) {
      if (name !== opens.at(-1) || !ENDED_BY_NEXT.test(name)) opens.push(name);
      continue;
    }
    const depth = opens.slice(-REACH).reverse().indexOf(name);
    if (depth < 0) closes.push(name);
    else opens.length -= depth + 1;
  }
  return { closes, opens };
}

/** How a section with that balance breaks the rule, in words. */
export function findBreach({ tag }: Section, { closes, opens }: Balance): string | undefined {
  const reopened = [...closes].reverse();
  const at = [...reopened, ''].findIndex((name, index) => name !== (opens[index] ?? ''));
  if (at >= 0) {
    const name = opens[at] ?? reopened[at];
    return `One end of this block is inside <${name}>, and the other is not, so the layout may break. Put both inside it, or both outside.`;
  }
  return tag.name === 'for' && closes.some((name) => CELL.test(name))
    ? 'This loop runs across table cells, so its turns would shift the columns. Put each of its tags in a row of its own.'
    : undefined;
}
