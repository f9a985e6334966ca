// Operators and the library's pipes pass dates and formatted numbers to each other as `DateValue`
// and `FormattedNumber`. They are converted before an app's formatter or pipe sees them.

import { CallOptions } from '../values/call-options';
import { applyFormatters, printValue } from '../values/print-value';
import { ClassifiedValue } from './classify-value';
import { DateValue } from './dates/date-value';
import { findTimeZone } from './dates/time-zone';
import { FormattedNumber } from './formatted-number';

/** Converts a `DateValue` to a `Date`, and a `FormattedNumber` to its text. */
export function toPlainValue(value: unknown, { timeZone }: CallOptions): unknown {
  if (value instanceof FormattedNumber) return value.text;
  return value instanceof DateValue ? new Date(value.instantIn(findTimeZone(timeZone))) : value;
}

/** Like `toPlainValue`, but a day becomes text at once, since a `Date` would also print a time. */
export function toPrintable(value: unknown, options: CallOptions): unknown {
  const plain = toPlainValue(value, options);
  if (!(value instanceof DateValue && value.form === 'day')) return plain;
  return applyFormatters(plain, options) ?? options.config.printDate(Number(plain), options, true);
}

/** Prints a classified value. A missing one prints nothing, except for any spaces at its start. */
export function printClassified(
  { kind, value, text }: ClassifiedValue,
  options: CallOptions,
): string {
  if (kind === 'missing') return text?.replace(/\S[^]*/, '') ?? '';
  return kind === 'unreadable' ? '' : printValue(toPrintable(value, options), options);
}
