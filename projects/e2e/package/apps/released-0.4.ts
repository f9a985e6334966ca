// An app written against release 0.4.0, using what that release added. It must compile and run
// unchanged on every later release, so never edit it.
import { Component, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolationService,
  SnippetAnalysis,
  SnippetVariable,
  analyzeSnippet,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import {
  Snippet,
  SnippetCompletion,
  SnippetHighlight,
  SnippetInsertion,
  SnippetPicker,
  SnippetPreview,
  findGaps,
  provideSnippetLabels,
  snippetValidator,
} from 'ngx-snippet-interpolation/ui';

interface Macro extends Snippet {
  readonly team: string;
  readonly words: string[];
}

const VARIABLES: readonly (string | SnippetVariable)[] = [
  { path: 'name', label: 'First name', group: 'Customer', type: 'text', formerPaths: ['who'] },
  { path: 'status', description: 'Where the ticket is', values: ['open', 'solved'] },
  { path: 'ask.days', label: 'Waiting time', type: 'number' },
  'ask.*',
];

@Component({
  selector: 'app-root',
  imports: [
    ReactiveFormsModule,
    SnippetCompletion,
    SnippetHighlight,
    SnippetPicker,
    SnippetPreview,
  ],
  template: `
    <textarea
      aria-label="Reply"
      snippetTrigger=";;"
      askForMissing
      [ngxSnippetPicker]="macros"
      [snippetContext]="context"
      [snippetGroup]="groupOf"
      [snippetKeywords]="keywordsOf"
      [snippetVariables]="variables"
      (snippetInserted)="report($event)"
    ></textarea>
    <textarea
      aria-label="Macro"
      #completion="ngxSnippetCompletion"
      [formControl]="text"
      [ngxSnippetCompletion]="variables"
      [ngxSnippetHighlight]="{ variables }"
    ></textarea>
    <button (click)="completion.open()">Variable</button>
    <button [disabled]="text.invalid">Save</button>
    <ngx-snippet-preview askForMissing [text]="question" />
    <ol>
      @for (line of lines(); track $index) {
        <li>{{ line }}</li>
      }
    </ol>
  `,
})
class App {
  private readonly service = inject(InterpolationService);
  readonly context = { name: 'Ada' };
  readonly variables = VARIABLES;
  readonly question = 'Code {{ ask.code }}.';
  readonly macros: Macro[] = [
    {
      title: 'Delivery',
      team: 'Shipping',
      words: ['parcel'],
      text: "{{ ask.carrier | oneOf:'Post':'Courier' }} in {{ ask.days | default:3 }} days",
    },
  ];
  readonly groupOf = (macro: Macro): string | undefined => macro.team;
  readonly keywordsOf = (macro: Macro): readonly string[] | undefined => macro.words;
  readonly text = new FormControl(
    '',
    snippetValidator(this.service, { variables: VARIABLES, failOn: ['unknown-variable'] }),
  );
  readonly lines = signal(this.useService());

  report({ answers, context }: SnippetInsertion<Macro>): void {
    const subject = this.service.interpolate('{{ name }}: {{ ask.days }}', context);
    this.lines.update((lines) => [...lines, `${answers?.['ask.carrier']} | ${subject}`]);
  }

  private useService(): string[] {
    const options = { variables: VARIABLES };
    const analysis: SnippetAnalysis = analyzeSnippet(this.service, '{{ name }} {{ ', options);
    const checked = ['{{ who }}', "{% if status == 'Open' %}a{% endif %}", 'Pay [AMOUNT] now'];
    return [
      analysis.spans.map(({ type, start }) => `${type} ${start}`).join(),
      analysis.references.map(({ path, start, end }) => `${path} ${start} ${end}`).join(),
      `${analysis.completionsAt(14)?.items.some(({ text }) => text === 'status')}`,
      ...checked.flatMap((text) =>
        this.service.check(text, options).map(({ code, suggestion }) => `${code} ${suggestion}`),
      ),
      this.service.check('{{ name | currency }}', options)[0].code,
      `${findGaps('Call ⟦Phone').length}`,
    ];
  }
}

bootstrapApplication(App, {
  providers: [
    provideInterpolation(withPipes({ ...standardPipes, ...replyPipes }), withBlocks()),
    provideSnippetLabels({ tryAnswers: 'Antworten' }),
  ],
});
