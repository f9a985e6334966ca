/** One way to write something that should have been replaced before the reply is sent. */
export interface Shape {
  /**
   * The group `path` captures the name of a variable, and the group `words` what a blank asks for.
   */
  readonly pattern: RegExp;
  /** Whether a match is meant to be replaced. By default, every match is. */
  readonly applies?: (candidate: Candidate) => boolean;
  /** What the author should do, if that is not to write one of our placeholders. */
  readonly advice?: string;
  readonly suggestion?: string;
}

/** A match of a shape's pattern, and what stands around it. */
export interface Candidate {
  readonly match: string;
  /** The pattern's group `path` or `words`. It is empty if there is neither. */
  readonly name: string;
  /** The text right before the match. */
  readonly before: string;
  /** The text right after the match. */
  readonly after: string;
  /** Whether the `variables` option lists the name. */
  readonly isListed: boolean;
  /** Whether the snippet has the end tag of an element, or a Markdown link target, of that name. */
  readonly isMarkup: (name: string) => boolean;
}

/** Whether a match stands on its own, and is not part of a word or a URL as in `/users/{id}/edit`. */
export function standsAlone({ before, after }: Candidate): boolean {
  return !/[\w/\\=@^.-]$/.test(before) && !/^(?:[\w/\\@]|[.-]\w)/.test(after);
}
