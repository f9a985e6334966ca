import { PipeTransform } from '@angular/core';
import { RegisteredPipe } from '../../compile/registered-pipe';
import { CallOptions } from '../../values/call-options';

/** One of the library's own pipes. Unlike an app's, it is told the settings of each call. */
export abstract class LibraryPipe implements PipeTransform, RegisteredPipe {
  abstract transform(options: CallOptions, value: unknown, ...args: unknown[]): unknown;
}

/** Refuses a pipe's argument, and knows what it should have been. */
export class ArgumentError extends Error {
  constructor(
    message: string,
    readonly correction?: { readonly typed: string; readonly meant: string },
  ) {
    super(message);
  }
}
