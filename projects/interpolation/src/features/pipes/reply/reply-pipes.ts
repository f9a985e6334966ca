import { SnippetPipe } from '../with-pipes';
import { AddDays } from './add-days';
import { List, Plural } from './counting-pipes';
import { FirstWord, Ltr, NameCase, Quote } from './wording-pipes';

/**
 * A second ready set for `withPipes`, for what replies often need. A missing value stays missing.
 *
 * @example
 * provideInterpolation(withPipes({ ...standardPipes, ...replyPipes })); // {{ name | nameCase }}
 */
export const replyPipes: Readonly<
  Record<'nameCase' | 'firstWord' | 'plural' | 'list' | 'quote' | 'addDays' | 'ltr', SnippetPipe>
> = {
  nameCase: NameCase,
  firstWord: FirstWord,
  plural: Plural,
  list: List,
  quote: Quote,
  addDays: AddDays,
  ltr: Ltr,
};
