// An app written against the API of release 0.1.0, with snippets as its users stored them.
// Every later release must compile and run it. Never edit it: add a file for a later release.
import { Component, Pipe, PipeTransform, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolatePipe,
  InterpolationCheckOptions,
  InterpolationDiagnostic,
  InterpolationError,
  InterpolationFeature,
  InterpolationLimits,
  InterpolationOptions,
  InterpolationPart,
  InterpolationPlaceholder,
  InterpolationService,
  SnippetPipe,
  TextInterpolation,
  provideInterpolation,
  standardPipes,
  withDelimiters,
  withExpressions,
  withLimits,
  withPipes,
  withValueFormatter,
} from 'ngx-snippet-interpolation';
import {
  ANGULARJS_INTERPOLATE,
  AngularJsInterpolate,
  AngularJsInterpolation,
} from 'ngx-snippet-interpolation/angularjs';
import {
  Snippet,
  SnippetCompletion,
  SnippetInsertion,
  SnippetLabels,
  SnippetPicker,
  SnippetPreview,
  provideSnippetLabels,
  snippetValidator,
} from 'ngx-snippet-interpolation/ui';

@Pipe({ name: 'initial' })
class InitialPipe implements PipeTransform {
  transform(name: string): string {
    return name[0];
  }
}

const limits: InterpolationLimits = {
  maxTextLength: 1000,
  maxPlaceholders: 10,
  maxExpressionLength: 100,
  maxNesting: 4,
  maxOutputLength: 1000,
  maxCacheEntries: 10,
  maxCacheLength: 10_000,
};
const shout: SnippetPipe = (text: string) => `${text}!`;
const features: InterpolationFeature[] = [
  withPipes({ ...standardPipes, initial: InitialPipe, shout, day: standardPipes.date }),
  withExpressions(),
  withDelimiters('[[', ']]'),
  withLimits(limits),
  withValueFormatter((value) => (value === true ? 'yes' : undefined)),
];
const labels: SnippetLabels = {
  snippets: 'Macros',
  noSnippets: 'No macro',
  variables: 'Fields',
  noVariables: 'No field',
  missing: 'absent',
  error: 'Fault',
  warning: 'Note',
  position: (line, column) => `${line}:${column}`,
  useSuggestion: 'Use',
};

interface Macro extends Snippet {
  id: number;
}

@Component({
  selector: 'app-root',
  imports: [InterpolatePipe, ReactiveFormsModule, SnippetCompletion, SnippetPicker, SnippetPreview],
  providers: [provideSnippetLabels(labels)],
  template: `
    <p>{{ '[[ name | shout ]]' | interpolate: context : { escape: 'single-line' } }}</p>
    <textarea
      aria-label="Reply"
      [ngxSnippetPicker]="macros"
      [snippetContext]="context"
      (snippetInserted)="onInserted($event)"
      (snippetFailed)="log($event.snippet.id, $event.error.diagnostics[0].code)"
    ></textarea>
    <textarea
      aria-label="Macro"
      [formControl]="text"
      [ngxSnippetCompletion]="['name']"
      [snippetContext]="context"
    ></textarea>
    <ngx-snippet-preview
      fixable
      [text]="'[[ nmae ]]'"
      [context]="context"
      [options]="checking"
      (fixed)="log($event)"
    />
    <ol>
      @for (line of lines(); track $index) {
        <li>{{ line }}</li>
      }
    </ol>
  `,
})
class App {
  private readonly service = inject(InterpolationService);
  readonly context = { name: 'Ada', total: 1234.5, paid: true, at: '2025-03-05T14:07:00Z' };
  readonly checking: InterpolationCheckOptions = { escape: 'none', variables: ['name'] };
  readonly macros: Macro[] = [
    { id: 1, shortcut: 'hi', title: 'Greeting', text: 'Hi [[ name ]] [[ last ]].' },
    { id: 2, title: 'Broken', text: '[[ a() ]]' },
  ];
  readonly text = new FormControl('[[ a b ]]', snippetValidator(this.service));
  readonly lines = signal<string[]>([]);

  constructor() {
    const { service, context } = this;
    const html: InterpolationOptions = { escape: 'html' };
    this.log(service.interpolate("[[ total | currency:'EUR' ]] [[ paid ]] \\[\\[", context));
    this.log(service.interpolate("[[ at | day:'d MMM y, HH:mm':'Asia/Tokyo' ]]", context));
    this.log(service.interpolate("[[ total > 5 ? (name | initial) : '' ]] {% if %}", context));
    this.log(service.interpolate('<a href="/[[ v ]]">[[ <b>v</b> ]]</a>', { v: '&' }, html));

    const compiled: TextInterpolation = service.compile('A [[ name ]][[ a.b ]]');
    const [placeholder]: readonly InterpolationPlaceholder[] = compiled.placeholders;
    const parts: InterpolationPart[] = compiled.toParts(context);
    const made: InterpolationPart = { type: 'missing', text: '', placeholder };
    const either = (type: 'value' | 'missing'): InterpolationPart => ({ ...made, type });
    this.log(compiled.source, compiled.interpolate(context), ...service.delimiters);
    this.log(placeholder.expression, placeholder.paths, placeholder.start, placeholder.end);
    this.log([...parts, either('value')].map(({ type }) => type));

    const [found]: InterpolationDiagnostic[] = service.check('[[ nmae ]]', this.checking);
    this.log(found.code, found.severity, found.line, found.column, found.suggestion);
    for (const text of ['[[ a b ]]', '[[ a | no ]]', '<a [[ a ]]>', '[[ name | number ]]']) {
      try {
        service.interpolate(text, context, html);
      } catch (error) {
        if (error instanceof InterpolationError) this.log(error.diagnostics[0].code);
      }
    }
    this.log(service.check('[[a]]'.repeat(11))[0].code, service.check('[[ a')[0].code);
    this.log(this.text.errors?.['snippet'][0].code);

    const $interpolate: AngularJsInterpolate = inject(ANGULARJS_INTERPOLATE);
    const fill: AngularJsInterpolation = $interpolate('[[::total | number:2]]', false, null, true);
    this.log(fill(context), fill({}) === undefined, fill.expressions, $interpolate.startSymbol());
  }

  onInserted({ snippet, text, missing }: SnippetInsertion<Macro>): void {
    this.log(snippet.id, text, missing[0].placeholder.expression, missing[0].offset);
  }

  log(...values: unknown[]): void {
    this.lines.update((lines) => [...lines, values.join(' | ')]);
  }
}

bootstrapApplication(App, { providers: [provideInterpolation(...features)] });
