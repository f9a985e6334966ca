import { InterpolationLimits } from '../errors/limits';
import { Delimiters } from './notation';

/** What those who look for placeholders need to know of a service's grammar. */
export interface Grammar {
  readonly config: { readonly delimiters: Delimiters; readonly limits: InterpolationLimits };
  /** Whether what stands between two markers is an expression at all, allowed or not. */
  parses(inner: string): boolean;
}
