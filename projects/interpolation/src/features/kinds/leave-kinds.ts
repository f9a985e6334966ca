// Dates and formatted numbers are value types between operators and the library's pipes.
// Formatters and the app's own pipes never see those.

import { CallOptions } from '../../values/call-options';
import { applyFormatters, printValue } from '../../values/print-value';
import { DateValue } from './dates/date-value';
import { findTimeZone } from './dates/time-zone';
import { FormattedNumber } from './formatted-number';
import { Reading } from './read-kind';

/** A value as the app knows it: a `Date`, or text. */
export function toPlainValue(value: unknown, { timeZone }: CallOptions): unknown {
  if (value instanceof FormattedNumber) return value.text;
  return value instanceof DateValue ? new Date(value.instantIn(findTimeZone(timeZone))) : value;
}

/** The same for a value that will be printed. A day has no time to show. */
export function toPrintable(value: unknown, options: CallOptions): unknown {
  const plain = toPlainValue(value, options);
  if (!(value instanceof DateValue && value.form === 'day')) return plain;
  return applyFormatters(plain, options) ?? options.config.printDate(Number(plain), options, true);
}

/** The text for a reading. One that is missing keeps only its spaces. */
export function printReading({ kind, value, text }: Reading, options: CallOptions): string {
  if (kind === 'missing') return text?.replace(/\S[^]*/, '') ?? '';
  return kind === 'unreadable' ? '' : printValue(toPrintable(value, options), options);
}
