import { trimSpace } from '../../values/spaces';
import { toPrimitive } from '../../values/to-primitive';

// Angular's formatters trust their input, and in production their errors are bare numbers. Here
// the input comes from agents and customers, so it is checked first and refused in words.

const MAX_FORMAT_LENGTH = 100;

/** The primitive that a number or date pipe works on, or `undefined` if the value is missing. */
export function readInput(value: unknown): string | number | bigint | boolean | undefined {
  const input = toPrimitive(value);
  if (typeof input === 'string') return trimSpace(input) || undefined;
  if (typeof input === 'number') return Number.isNaN(input) ? undefined : input;
  return typeof input === 'bigint' || typeof input === 'boolean' ? input : undefined;
}

/** A text argument of bounded length, or `undefined` if it is left out or empty. */
export function readText(argument: unknown, what: string, example: string): string | undefined {
  if (argument === undefined || argument === null || argument === '') return undefined;
  if (typeof argument !== 'string') {
    throw new Error(`Write the ${what} in quotes, as in '${example}'.`);
  }
  if (argument.length > MAX_FORMAT_LENGTH) {
    throw new Error(`The ${what} is longer than ${MAX_FORMAT_LENGTH} characters. Shorten it.`);
  }
  return trimSpace(argument) ? argument : undefined;
}
