// The base classes of the library's pipes, and the validation of their inputs. Angular's formatters
// trust their input, and in production their errors are only codes. Here the input comes from
// agents and customers, so it is validated first, with messages that they can understand.

import { PipeTransform } from '@angular/core';
import { RegisteredPipe } from '../../compile/registered-pipe';
import { Message, RenderError, msg } from '../../errors/message';
import { ClassifiedValue, classifyValue } from '../../kinds/classify-value';
import { DateValue } from '../../kinds/dates/date-value';
import { Duration, dateFromMilliseconds } from '../../kinds/dates/duration';
import { parseIsoDate } from '../../kinds/dates/parse-date';
import { rejectValue, toExactNumber } from '../../kinds/operations';
import { printClassified } from '../../kinds/plain-values';
import { CallOptions } from '../../values/call-options';
import { readList, sizeOf } from '../../values/read-property';
import { isEmptyText, trimSpace } from '../../values/spaces';

/** One of the library's own pipes. Unlike an app's pipe, it receives the options of the call. */
export abstract class LibraryPipe implements PipeTransform, RegisteredPipe {
  abstract transform(options: CallOptions, value: unknown, ...args: unknown[]): unknown;
}

/** A pipe that changes the text of any printable value. */
export abstract class TextPipe extends LibraryPipe {
  readonly input = 'text';
  readonly parameters = [];

  transform(options: CallOptions, value: unknown): string | undefined {
    const text = printClassified(classifyInput(value), options);
    return isEmptyText(text) ? text || undefined : this.change(text, options.locale);
  }

  protected abstract change(text: string, locale: string): string | undefined;
}

/** An invalid argument of a pipe. If the right text is clear, `check` suggests it as a fix. */
export class ArgumentError extends RenderError {
  constructor(
    message: Message,
    readonly correction?: { readonly typed: string; readonly meant: string },
  ) {
    super(message);
  }
}

const MAX_FORMAT_LENGTH = 100;
const DAY_IN_DIGITS = /^(?:\d{4}){1,2}$/;
const TIMESTAMP = /^(?:\d{10}(?:\.\d+)?|\d{12,13})$/;

/** Classifies a pipe's input, and throws if it is unreadable. */
export function classifyInput(value: unknown): ClassifiedValue {
  const classified = classifyValue(value);
  return classified.kind === 'unreadable'
    ? rejectValue(classified, (given) => msg`A pipe cannot take ${given}.`)
    : classified;
}

/** Converts a pipe's input to a number. Returns `undefined` if it is missing. */
export function toNumberInput(value: unknown): number | undefined {
  if (value instanceof Duration) return value.toPrinted();
  const classified = classifySingle(value);
  if (classified?.kind === 'number') return toExactNumber(classified);
  const hint = msg`That is not a number. Remove the pipe to print it as it is.`;
  return (
    classified && rejectValue(classified, (given) => msg`This pipe cannot take ${given}.`, hint)
  );
}

/** Converts a pipe's input to a date. Returns `undefined` if it is missing. */
export function toDateInput(value: unknown): DateValue | undefined {
  const classified = classifySingle(value);
  if (classified?.kind === 'date') return classified.date;
  const date = classified?.kind === 'number' ? numberToDate(classified) : undefined;
  if (date) return classifySingle(date) && date;
  const hint = msg`That is not a real date with one meaning. Give it as a Date, or in ISO 8601 as in 2025-03-01.`;
  return (
    classified && rejectValue(classified, (given) => msg`This pipe cannot take ${given}.`, hint)
  );
}

/**
 * Validates a text argument. Returns `undefined` if it is left out or empty.
 *
 * `name` and `example` are for the error message.
 */
export function toTextArgument(
  argument: unknown,
  name: Message,
  example: string,
): string | undefined {
  if (argument === undefined || argument === null || argument === '') return undefined;
  if (typeof argument !== 'string') {
    throw new RenderError(msg`Write the ${name} in quotes, as in '${example}'.`);
  }
  if (argument.length > MAX_FORMAT_LENGTH) {
    throw new RenderError(
      msg`The ${name} is longer than ${MAX_FORMAT_LENGTH} characters. Shorten it.`,
    );
  }
  return trimSpace(argument) ? argument : undefined;
}

/**
 * Classifies an input that must be a single value. A list with one item counts as that item. A
 * record counts as missing, because it prints nothing.
 */
function classifySingle(value: unknown): ClassifiedValue | undefined {
  const classified = classifyInput(value);
  if (classified.kind === 'list' && (sizeOf(value) ?? 0) <= 1)
    return classifySingle(readList(value)?.[0]);
  return classified.kind === 'missing' || classified.kind === 'record' ? undefined : classified;
}

/** A number is milliseconds. A string of digits may also be a year, or a day: `'20250305'`. */
function numberToDate({ number, text }: ClassifiedValue<'number'>): DateValue | undefined {
  const digits = text && trimSpace(text);
  if (!digits || TIMESTAMP.test(digits)) return dateFromMilliseconds(Number(number));
  const day = DAY_IN_DIGITS.test(digits) ? parseIsoDate(digits) : undefined;
  return day && new DateValue('day', day.clock);
}
