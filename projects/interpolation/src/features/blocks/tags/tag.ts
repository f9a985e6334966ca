import { Placeholder } from '../../../syntax/placeholder';

export const TAG_MARKERS = ['{%', '%}'] as const;

/** A tag as the scanner found it. The escape modes treat it as a placeholder with nothing inside. */
export interface Tag extends Placeholder {
  /** What stands between the markers and their dashes, or `undefined` if it has no end marker. */
  readonly content: string | undefined;
  /** Its first word, with `elif` and `else if` as `elsif`. */
  readonly name: string;
  /** What follows that word. */
  readonly argument: string;
  /** Whether it is written `{%-`. */
  readonly trimsBefore: boolean;
  /** Whether it is written `-%}`. */
  readonly trimsAfter: boolean;
  /** Of a loop around one whole list: that list's tags, which it writes once. */
  list?: ListTags;
}

export interface ListTags {
  readonly opening: string;
  readonly closing: string;
}

export function isTag(placeholder: Placeholder | undefined): placeholder is Tag {
  return !!placeholder && 'content' in placeholder;
}

/** A tag's name, as messages show it. */
export function shown(name: string): string {
  return `{% ${name} %}`;
}
