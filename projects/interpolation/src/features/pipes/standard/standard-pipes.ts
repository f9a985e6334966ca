import { DateInZone } from '../dates/date-pipe';
import { SnippetPipe } from '../with-pipes';
import { Currency, Decimal, Percent } from './number-pipes';
import { Default, Lowercase, Titlecase, Uppercase } from './text-pipes';

/**
 * A ready set for `withPipes`. Apart from `default`, they take the arguments of Angular's pipes
 * of the same names, and turn a missing value into a missing value.
 *
 * @example
 * provideInterpolation(withPipes(standardPipes)); // {{ customer.firstName | default:'there' }}
 */
export const standardPipes: Readonly<
  Record<
    | 'default'
    | 'uppercase'
    | 'lowercase'
    | 'titlecase'
    | 'date'
    | 'number'
    | 'currency'
    | 'percent',
    SnippetPipe
  >
> = {
  default: Default,
  uppercase: Uppercase,
  lowercase: Lowercase,
  titlecase: Titlecase,
  date: DateInZone,
  number: Decimal,
  currency: Currency,
  percent: Percent,
};
