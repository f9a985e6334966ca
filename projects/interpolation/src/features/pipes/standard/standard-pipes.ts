import { TitleCasePipe } from '@angular/common';
import { msg } from '../../../errors/message';
import { CallOptions } from '../../../values/call-options';
import { DateInZone } from '../dates/date-pipe';
import { LibraryPipe, TextPipe } from '../library-pipe';
import { changeCase } from '../locales/locale';
import { SnippetPipe } from '../with-pipes';
import { Currency, Decimal, Percent } from './number-pipes';

/**
 * `name | default:'there'`. The choice is made in `build-pipe.ts`, so that the replacement is
 * evaluated only if it is needed.
 */
export class Default extends LibraryPipe {
  readonly input = 'any';
  readonly parameters = [{ name: msg`replacement`, takes: 'any' }] as const;

  transform(_: CallOptions, value: unknown): unknown {
    return value;
  }
}

/** `text | uppercase`, by the rules of the snippet's language. */
class Uppercase extends TextPipe {
  protected change(text: string, locale: string): string {
    return changeCase(text, 'upper', locale);
  }
}

/** `text | lowercase`, by the rules of the snippet's language. */
class Lowercase extends TextPipe {
  protected change(text: string, locale: string): string {
    return changeCase(text, 'lower', locale);
  }
}

/** `text | titlecase`. It removes the second dot that Angular leaves on a Turkish `İ`. */
class Titlecase extends TextPipe {
  protected change(text: string): string {
    return new TitleCasePipe().transform(text).replaceAll('i\u0307', 'i');
  }
}

/**
 * The common pipes, for `withPipes`. Apart from `default`, they take the same arguments as
 * Angular's pipes of the same names, and a missing value stays missing.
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
