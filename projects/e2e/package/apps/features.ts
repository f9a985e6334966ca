import { Component, LOCALE_ID, Pipe, PipeTransform, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolatePipe,
  InterpolationService,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withExpressions,
  withMessages,
  withPipes,
} from 'ngx-snippet-interpolation';
import { ANGULARJS_INTERPOLATE } from 'ngx-snippet-interpolation/angularjs';
import { labels, messages } from 'ngx-snippet-interpolation/locales/de';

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
  template: '<p>{{ snippet | interpolate: context }} {{ legacy }} {{ german }}</p>',
})
class App {
  readonly snippet = `{{ n + 1 | tagged }} {{ at | date:'d MMM HH:mm Z':'America/New_York' }}`;
  readonly context = { n: 1, at: '2025-03-01T00:00:00Z' };
  readonly legacy = inject(ANGULARJS_INTERPOLATE)('{{ ::n + none | number:2 }}')(this.context);
  private readonly problem = inject(InterpolationService).check('{{ }}')[0];
  readonly german = `${labels.error}: ${this.problem.message.split('.')[0]}.`;
}

// Under `strict`, any name gives a pipe, and a record without the newer pipes has the same type.
const pickPipe = (name: keyof typeof replyPipes) => withPipes({ [name]: replyPipes[name] });
const olderPipes: typeof replyPipes = replyPipes as Omit<typeof replyPipes, 'oneOf'>;

bootstrapApplication(App, {
  providers: [
    provideInterpolation(withPipes({ ...standardPipes, tagged: TaggedPipe }), withExpressions()),
    provideInterpolation(pickPipe('plural'), withPipes(olderPipes), withMessages(messages)),
  ],
});
