import { Pipe, PipeTransform, inject } from '@angular/core';
import { InterpolationOptions } from './compile/service-config';
import { InterpolationService } from './interpolation.service';

/**
 * Renders a snippet in an Angular template. The pipe is impure, so it updates when the context is
 * mutated, when it is replaced, and when a signal in it changes. The snippet is compiled only once.
 *
 * @example
 * <p>{{ snippet | interpolate: ticket }}</p>
 */
@Pipe({ name: 'interpolate', pure: false })
export class InterpolatePipe implements PipeTransform {
  private readonly service = inject(InterpolationService);

  /** Takes the arguments of `InterpolationService.interpolate`. */
  transform(
    text: string | null | undefined,
    context?: unknown,
    options?: InterpolationOptions,
  ): string {
    return this.service.interpolate(text, context, options);
  }
}
