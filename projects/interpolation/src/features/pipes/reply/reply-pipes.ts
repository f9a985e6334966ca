import { SnippetPipe } from '../with-pipes';
import { AddDays, DaysUntil } from './day-pipes';
import { FirstName } from './first-name';
import { List } from './list';
import { Plural } from './plural';
import { FirstWord, Ltr, NameCase, Quote } from './wording-pipes';

/**
 * A second ready set for `withPipes`, for what replies often need. A missing value stays missing.
 *
 * @example
 * provideInterpolation(withPipes({ ...standardPipes, ...replyPipes })); // {{ name | nameCase }}
 */
export const replyPipes: Readonly<
  Record<
    | 'nameCase'
    | 'firstWord'
    | 'firstName'
    | 'plural'
    | 'list'
    | 'quote'
    | 'addDays'
    | 'daysUntil'
    | 'ltr',
    SnippetPipe
  >
> = {
  nameCase: NameCase,
  firstWord: FirstWord,
  firstName: FirstName,
  plural: Plural,
  list: List,
  quote: Quote,
  addDays: AddDays,
  daysUntil: DaysUntil,
  ltr: Ltr,
};
