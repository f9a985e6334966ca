/** The window moves by this many options at a time. */
const PAGE_SIZE = 30;
/** A long list starts with only this many options, which usually fill it, so that typing is fast. */
const FIRST_SIZE = 16;
/** The most options that a window holds. Beyond that, it drops options at its other end. */
const MAX_SIZE = 5 * PAGE_SIZE;

/** The beginning or the end of the rendered options. */
export type Edge = 'start' | 'end';

/**
 * The range of a list's options that is rendered, so that a long list is as fast as a short one.
 *
 * Options outside the window take up no space. The window instead moves when the user scrolls close
 * to one of its edges, so nothing needs to know a row's height, and rows may differ in height.
 */
export class OptionWindow {
  private constructor(
    readonly start: number,
    /** Exclusive. May be greater than the number of options. */
    readonly end: number,
  ) {}

  /** Returns the window for the start of a list with `total` options. */
  static first(total: number): OptionWindow {
    return new OptionWindow(0, total > PAGE_SIZE ? FIRST_SIZE : PAGE_SIZE);
  }

  /** Returns a window with the page that contains `index`, and the page before it. */
  static around(index: number): OptionWindow {
    const pageStart = index - (index % PAGE_SIZE);
    return new OptionWindow(Math.max(pageStart - PAGE_SIZE, 0), pageStart + PAGE_SIZE);
  }

  includes(index: number): boolean {
    return this.start <= index && index < this.end;
  }

  /** Returns a window with one more page at the given edge. */
  extend(edge: Edge): OptionWindow {
    if (edge === 'start') {
      const start = Math.max(this.start - PAGE_SIZE, 0);
      return new OptionWindow(start, Math.min(this.end, start + MAX_SIZE));
    }
    const end = Math.max(this.end, PAGE_SIZE) + PAGE_SIZE;
    return new OptionWindow(Math.max(this.start, end - MAX_SIZE), end);
  }

  /**
   * Returns the indexes to render, in order. The active option is included even when it is outside
   * the window, because the field's `aria-activedescendant` must refer to an element that exists.
   */
  getIndexes(total: number, active: number): number[] {
    const length = Math.min(this.end, total) - this.start;
    const indexes = Array.from({ length }, (_, offset) => this.start + offset);
    if (active < 0 || this.includes(active)) return indexes;
    return active < this.start ? [active, ...indexes] : [...indexes, active];
  }
}
