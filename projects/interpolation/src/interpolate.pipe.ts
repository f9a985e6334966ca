import { Pipe, PipeTransform, inject } from '@angular/core';
import { InterpolationOptions } from './compile/service-config';
import { InterpolationService } from './interpolation.service';

/**
 * Fills a snippet in from a template. It is impure, so it follows a context that is changed in
 * place as well as one that is replaced or holds signals. The snippet is compiled only once.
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
