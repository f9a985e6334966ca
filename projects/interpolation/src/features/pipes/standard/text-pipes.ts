import { TitleCasePipe } from '@angular/common';
import { PipeTransform, inject } from '@angular/core';
import { printValue } from '../../../values/print-value';
import { trimSpace } from '../../../syntax/spaces';
import { PIPE_CONFIG } from '../pipe-config';

/** `default`: replaces a value that would print nothing, or only white space. */
export class Default implements PipeTransform {
  private readonly config = inject(PIPE_CONFIG);

  transform(value: unknown, fallback?: unknown): unknown {
    return trimSpace(printValue(value, this.config)) ? value : fallback;
  }
}

abstract class CasePipe implements PipeTransform {
  private readonly config = inject(PIPE_CONFIG);

  transform(value: unknown): string | undefined {
    const text = printValue(value, this.config);
    return text ? this.change(text) : undefined;
  }

  protected abstract change(text: string): string;
}

/** `uppercase`, for any printable value. */
export class Uppercase extends CasePipe {
  protected change(text: string): string {
    return text.toUpperCase();
  }
}

/** `lowercase`, for any printable value. */
export class Lowercase extends CasePipe {
  protected change(text: string): string {
    return text.toLowerCase();
  }
}

/** `titlecase`, for any printable value. */
export class Titlecase extends CasePipe {
  protected change(text: string): string {
    return new TitleCasePipe().transform(text);
  }
}
