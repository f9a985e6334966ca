import { Diagnostic } from '../errors/diagnostic';

/**
 * One way to write a leftover: text that would reach the customer although it was meant to be
 * replaced, such as `[AMOUNT]`, `%FIRST_NAME%` or `{else}`.
 */
export interface LeftoverShape {
  /**
   * It is matched against the snippet's prose, in which each placeholder and tag is a run of `\0`.
   * The group `path` captures the name of a variable, and the group `words` what a blank asks for.
   */
  readonly pattern: RegExp;
  /** Whether a match is meant to be replaced. By default, every match is. */
  readonly applies?: (candidate: LeftoverCandidate) => boolean;
  /** Returns the warning, if any. By default, the author is told to write a placeholder. */
  readonly describe?: (candidate: LeftoverCandidate) => Diagnostic | undefined;
}

/** A match of a shape's pattern, and what stands around it. */
export interface LeftoverCandidate {
  /** The whole text that was searched. Its offsets are those of the snippet. */
  readonly prose: string;
  readonly start: number;
  readonly match: string;
  readonly groups: Readonly<Record<string, string | undefined>>;
  /** The group `path` or `words`. It is empty if there is neither. */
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
