// Dates and formatted numbers are value types between operators and the library's pipes.
// Formatters and the app's own pipes never see those.

import { printValue } from '../../values/print-value';
import { ValueSettings } from '../../values/value-settings';
import { DateValue } from './dates/date-value';
import { findTimeZone } from './dates/time-zone';
import { FormattedNumber } from './formatted-number';
import { Reading } from './read-kind';

/** A value as the app knows it: a `Date`, or text. */
export function toPlainValue(value: unknown, { timeZone }: ValueSettings): unknown {
  if (value instanceof FormattedNumber) return value.text;
  return value instanceof DateValue ? new Date(value.instantIn(findTimeZone(timeZone))) : value;
}

/** The same for a value that will be printed. A day has no time to show. */
export function toPrintable(value: unknown, settings: ValueSettings): unknown {
  const plain = toPlainValue(value, settings);
  if (!(value instanceof DateValue && value.form === 'day')) return plain;
  const print = (): string => settings.printDate(Number(plain), settings, true);
  return printValue(plain, { ...settings, print });
}

/** The text for a reading. One that is missing keeps only its spaces. */
export function printReading({ kind, value, text }: Reading, settings: ValueSettings): string {
  if (kind === 'missing') return text?.replace(/\S[^]*/, '') ?? '';
  return kind === 'unreadable' ? '' : printValue(toPrintable(value, settings), settings);
}
