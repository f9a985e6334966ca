import { signal } from '@angular/core';

/** The place in a draft where a snippet had no value. */
export interface Gap {
  readonly name: string;
  readonly offset: number;
}

const REMEMBERED_TEXTS = 500;

/**
 * A reply being written. It follows its gaps through edits instead of searching the text, so
 * braces in a customer's words mean nothing to it. A gap closes when the agent edits at it.
 */
export class Draft {
  readonly markup = signal('');
  /** What the markup shows, with a line feed for each line. */
  readonly text = signal('');
  readonly gaps = signal<readonly Gap[]>([]);
  /** The gaps of earlier texts, which undo and redo come back to. */
  private readonly history = new Map<string, readonly Gap[]>();

  /** Takes the text after an edit that ended at `caret`. */
  edit(text: string, caret = text.length): void {
    this.set(text, followEdit(this.gaps(), this.text(), text, caret));
  }

  /** Takes the text after an undo or a redo. */
  revisit(text: string): void {
    const gaps = this.history.get(text);
    if (gaps) this.set(text, gaps);
    else this.edit(text, 0);
  }

  addGaps(gaps: readonly Gap[]): void {
    this.set(this.text(), [...this.gaps(), ...gaps]);
  }

  private set(text: string, gaps: readonly Gap[]): void {
    this.text.set(text);
    this.gaps.set(gaps);
    this.history.delete(text);
    this.history.set(text, gaps);
    const [oldest] = this.history.keys();
    if (this.history.size > REMEMBERED_TEXTS) this.history.delete(oldest);
  }
}

function followEdit(gaps: readonly Gap[], old: string, text: string, caret: number): Gap[] {
  // What follows the caret is unchanged, which settles where an edit among equal letters was.
  let kept = 0;
  const most = Math.min(old.length, text.length);
  while (kept < Math.min(most, text.length - caret) && old.at(-1 - kept) === text.at(-1 - kept))
    kept++;
  let start = 0;
  while (start < most - kept && old[start] === text[start]) start++;
  const end = old.length - kept;
  const isOnlySpace = start === end && !text.slice(start, text.length - kept).trim();

  return gaps.flatMap((gap) => {
    if (gap.offset > end) return { ...gap, offset: gap.offset + text.length - old.length };
    return gap.offset < start || isOnlySpace ? gap : [];
  });
}
