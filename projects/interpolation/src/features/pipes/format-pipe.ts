import { Parameter, RegisteredPipe } from '../../compile/registered-pipe';
import { CallOptions } from '../../values/call-options';
import { LibraryPipe } from './library-pipe';
import { resolveLocale } from './locales/locale';

/** A function that prints a value, and what it was prepared for. */
interface PreparedFormat<Input> {
  readonly format: (input: Input) => unknown;
  readonly args: readonly unknown[];
  readonly options: CallOptions;
}

/**
 * A pipe that prints a number or a date in a language, which is its last parameter. Each
 * placeholder keeps the format that it last used, which saves about a fifth of the render time.
 */
export abstract class FormatPipe<Input> extends LibraryPipe {
  abstract readonly parameters: readonly Parameter[];

  transform(options: CallOptions, value: unknown, ...args: unknown[]): unknown {
    return this.forPlaceholder().transform(options, value, ...args);
  }

  forPlaceholder(): Pick<RegisteredPipe, 'transform'> {
    let last: PreparedFormat<Input> | undefined;
    const transform = (options: CallOptions, value: unknown, ...args: unknown[]): unknown => {
      const input = this.toInput(value);
      if (input === undefined) return undefined;
      // A placeholder that names a locale keeps no format. Thousands of them would fill the memory.
      const hasLocaleArgument = args.length >= this.parameters.length;
      if (hasLocaleArgument) return this.prepare(args, options)(input);
      if (!last || !canReuse(last, args, options)) {
        last = { format: this.prepare(args, options), args, options };
      }
      return last.format(input);
    };
    return { transform };
  }

  /** Converts the pipe's input, or returns `undefined` if it is missing. */
  protected abstract toInput(value: unknown): Input | undefined;

  /** Validates the arguments, and returns the function that prints a value. */
  protected abstract prepare(args: unknown[], options: CallOptions): (input: Input) => unknown;
}

function canReuse<Input>(
  last: PreparedFormat<Input>,
  args: unknown[],
  options: CallOptions,
): boolean {
  return (
    last.args.every((argument, index) => argument === args[index]) &&
    last.options.timeZone === options.timeZone &&
    last.options.locale === options.locale &&
    last.options.resolvedLocale === resolveLocale(undefined, options)
  );
}
