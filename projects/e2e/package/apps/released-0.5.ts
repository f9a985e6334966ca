// An app written against release 0.5.0, using what that release added. It must compile and run
// unchanged on every later release, so never edit it.
import { Component, ResourceStatus, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolationService,
  SnippetVariable,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import {
  SnippetCompletion,
  SnippetPicker,
  SnippetPreview,
  provideSnippetLabels,
} from 'ngx-snippet-interpolation/ui';

@Component({
  selector: 'app-root',
  imports: [SnippetCompletion, SnippetPicker, SnippetPreview],
  template: `
    <textarea
      aria-label="Reply"
      [ngxSnippetPicker]="snippets"
      [snippetContext]="context"
      [snippetStatus]="status()"
    ></textarea>
    <button (click)="status.set('error')">Fail</button>
    <button (click)="status.set('resolved')">Resolve</button>
    <textarea aria-label="Macro" [ngxSnippetCompletion]="variables"></textarea>
    <ngx-snippet-preview [text]="broken" [options]="{ escape: 'html' }" />
    <ol>
      @for (line of lines; track $index) {
        <li>{{ line }}</li>
      }
    </ol>
  `,
})
class App {
  private readonly service = inject(InterpolationService);
  readonly status = signal<ResourceStatus>('loading');
  readonly context = { name: 'Ada Sample', total: 100, cents: false, due: '2025-03-01' };
  readonly snippets = [{ title: 'Greeting', text: 'Hi {{ name | firstName }},' }];
  readonly variables: SnippetVariable[] = [{ path: 'status', values: ['open', 'solved'] }];
  readonly broken = '<b>{{ a b }}</b>';
  readonly lines = [
    ...[
      "{{ total + '4.99' | currency }}",
      '[{{ cents / 100 | currency }}]',
      "{{ due - 1 | date:'d MMMM' }}",
    ].map((text) => this.service.interpolate(text, this.context)),
    ...[
      '{% if a %}b{else}c{% endif %}',
      "{% if s != 'a' or s != 'b' %}c{% endif %}",
      '${{ total | currency }}',
    ].map((text) => this.service.check(text)[0].code),
  ];
}

function pickPipe(name: keyof typeof replyPipes) {
  return withPipes({ [name]: replyPipes[name] });
}

bootstrapApplication(App, {
  providers: [
    provideInterpolation(withPipes(standardPipes), pickPipe('firstName'), withBlocks()),
    provideSnippetLabels({
      loading: 'Lädt',
      loadFailed: 'Fehlgeschlagen',
      invalidYear: 'Vier Ziffern',
      comparisons: 'Vergleiche',
      comparison: (words: string) => (words === 'is not' ? 'ist nicht' : undefined),
      excerpt: (text: string) => `bei ${text}`,
      brokenLink: (name: string) => `Link ohne ${name}`,
    }),
  ],
});
