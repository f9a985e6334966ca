import { TitleCasePipe } from '@angular/common';
import { CallOptions } from '../../../values/call-options';
import { isBlank } from '../../../values/spaces';
import { printReading } from '../../kinds/leave-kinds';
import { toCase } from '../languages/letter-case';
import { LibraryPipe } from '../library-pipe';
import { readInput } from '../pipe-input';

/** `default`. The pipe rule itself chooses between the value and the argument. */
export class Default extends LibraryPipe {
  readonly input = 'any';
  readonly parameters = [{ name: 'replacement', takes: 'any' }] as const;

  transform(_: CallOptions, value: unknown): unknown {
    return value;
  }
}

/** A pipe that changes the text of any printable value. */
export abstract class TextPipe extends LibraryPipe {
  readonly input = 'text';
  readonly parameters = [];

  transform(options: CallOptions, value: unknown): string | undefined {
    const text = printReading(readInput(value), options);
    return isBlank(text) ? text || undefined : this.change(text, options.locale);
  }

  protected abstract change(text: string, locale: string): string | undefined;
}

/** `uppercase`. */
export class Uppercase extends TextPipe {
  protected change(text: string, locale: string): string {
    return toCase(text, 'upper', locale);
  }
}

/** `lowercase`. */
export class Lowercase extends TextPipe {
  protected change(text: string, locale: string): string {
    return toCase(text, 'lower', locale);
  }
}

/** `titlecase`. */
export class Titlecase extends TextPipe {
  protected change(text: string): string {
    return new TitleCasePipe().transform(text).replaceAll('i\u0307', 'i');
  }
}
