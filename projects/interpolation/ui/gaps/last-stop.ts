import { Field } from '../field/field';
import { findGaps } from './gaps';

/**
 * The place where Tab stops after the last mark, before it leaves the field. Without it, an agent
 * who fills in a mark, presses Tab and goes on typing would press the Send button with a space.
 */
export class LastStop {
  /** `index` refers to `text`, which is the field's text when it was last read. */
  private place: { element: Element; text: string; index: number } | undefined;
  /** True from when a mark is inserted or filled in, until Tab visits this stop. */
  private isDue = false;

  /** Sets the stop. Without an index, it stays where it was, or else is at the end of the text. */
  activate(field: Field, index?: number): void {
    const { text } = field.read();
    this.place = {
      element: field.element,
      text,
      index: index ?? this.updatePosition(field) ?? text.length,
    };
    this.isDue = true;
  }

  /**
   * Sets the stop at the end of an inserted snippet. If it was inserted into another snippet that
   * has marks after it, the outer snippet's stop is kept. Otherwise Tab would visit those marks and
   * then move backwards.
   */
  activateAtEnd(field: Field, end: number): void {
    const outer = this.updatePosition(field) ?? end;
    const isInside = findGaps(field.read().text).some(({ start }) => end <= start && start < outer);
    this.activate(field, isInside ? outer : end);
  }

  /** Moves the stop along with the text around it, and returns its index. Call it between edits. */
  updatePosition(field: Field): number | undefined {
    if (this.place?.element !== field.element) return undefined;
    const { text } = field.read();
    const index = moveIndex(this.place.index, this.place.text, text);
    // An empty field starts a new reply.
    this.place = text ? { ...this.place, text, index } : undefined;
    return this.place?.index;
  }

  /** Puts the caret at the stop, if it is due. Returns true if so. */
  visit(field: Field): boolean {
    const index = this.updatePosition(field);
    if (index === undefined || !this.isDue) return false;
    this.isDue = false;
    field.select(index);
    return true;
  }
}

/** Finds an index again after one edit. If the edit has removed that place, returns the end. */
function moveIndex(index: number, oldText: string, newText: string): number {
  const after = oldText.slice(index);
  if (newText.endsWith(after)) return newText.length - after.length;
  return newText.startsWith(oldText.slice(0, index)) ? index : newText.length;
}
