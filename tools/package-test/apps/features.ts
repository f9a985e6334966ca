import { Component, LOCALE_ID, Pipe, PipeTransform, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolatePipe,
  provideInterpolation,
  standardPipes,
  withExpressions,
  withPipes,
} from 'ngx-snippet-interpolation';
import { ANGULARJS_INTERPOLATE } from 'ngx-snippet-interpolation/angularjs';

@Pipe({ name: 'tagged' })
class TaggedPipe implements PipeTransform {
  private readonly locale = inject(LOCALE_ID);

  transform(value: string): string {
    return `${value}@${this.locale}`;
  }
}

@Component({
  selector: 'app-root',
  imports: [InterpolatePipe],
  template: '<p>{{ snippet | interpolate: context }} {{ legacy }}</p>',
})
class App {
  readonly snippet = `{{ n + 1 | tagged }} {{ at | date:'d MMM HH:mm Z':'America/New_York' }}`;
  readonly context = { n: 1, at: '2025-03-01T00:00:00Z' };
  readonly legacy = inject(ANGULARJS_INTERPOLATE)('{{ ::n + none | number:2 }}')(this.context);
}

bootstrapApplication(App, {
  providers: [
    provideInterpolation(withPipes({ ...standardPipes, tagged: TaggedPipe }), withExpressions()),
  ],
});
