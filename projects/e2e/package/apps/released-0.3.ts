// An app written against what release 0.3.0 added, with snippets as its users stored them.
// Every later release must compile and run it. Never edit it: add a file for a later release.
import { Component, TemplateRef, inject, signal, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule, ValidatorFn } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolationCheckOptions,
  InterpolationDiagnostic,
  InterpolationOptions,
  InterpolationService,
  SnippetPipe,
  includeSnippet,
  provideInterpolation,
  replyPipes,
  standardPipes,
  variablesOf,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import {
  Snippet,
  SnippetCompletion,
  SnippetInsertion,
  SnippetLabels,
  SnippetPicker,
  SnippetPreview,
  findGaps,
  noGapsValidator,
  provideSnippetLabels,
} from 'ngx-snippet-interpolation/ui';

const pipes: Readonly<Record<'firstName' | 'daysUntil', SnippetPipe>> = replyPipes;
const noGaps: ValidatorFn = noGapsValidator;

// This names every label of the release, so a later one cannot add a required label.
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
  pipes: 'Filters',
  tags: 'Blocks',
  noMatch: 'Nothing',
  field: (path) => (path === 'ask.sum' ? 'Betrag' : undefined),
  preview: 'Result',
  insert: 'Take',
  cancel: 'Back',
  yes: 'Ja',
  no: 'Nein',
  other: 'Andere',
  unclearAmount: 'Nicht eindeutig',
  searching: 'Suche läuft',
  options: (count: number) => `${count} Treffer`,
  diagnostic: ({ code }: InterpolationDiagnostic, excerpt: string) =>
    code === 'unknown-variable' ? `Unbekannt: ${excerpt}` : undefined,
};

interface Macro extends Snippet {
  team: string;
}

const MACROS: Macro[] = [
  { title: 'Parcel', team: 'Shipping', text: 'Parcel {{ parcelId }} comes on {{ day }}.' },
  { title: 'Greeting', team: 'All', text: 'Hi {{ cursor }}, {{ footer }}' },
];

const REFUND: Macro = {
  title: 'Refund',
  team: 'Billing',
  text:
    "{% if ask.refund %}{{ ask.sum | currency:'EUR' }}{% else %}Nothing{% endif %} by " +
    "{% case ask.way %}{% when 'card' %}card{% else %}transfer{% endcase %}",
};

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, SnippetCompletion, SnippetPicker, SnippetPreview],
  providers: [provideSnippetLabels(labels)],
  template: `
    <textarea
      #searchPicker="ngxSnippetPicker"
      aria-label="Reply"
      markMissing
      searchedByApp
      [formControl]="reply"
      [ngxSnippetPicker]="hits()"
      [snippetContext]="context"
      [snippetRow]="row"
      (snippetQuery)="search($event)"
      (snippetInserted)="logInsertion($event)"
    ></textarea>
    <ng-template #row let-macro let-text="text">{{ macro.team }}: {{ text }}</ng-template>
    <button type="button" [disabled]="reply.invalid">Send</button>
    <textarea aria-label="Refund" askForMissing [ngxSnippetPicker]="refunds"></textarea>
    <input aria-label="Macro" [ngxSnippetCompletion]="variables" />
    <ngx-snippet-preview [text]="misspelt" [context]="context" [options]="checkOptions" />
    <button type="button" (click)="logState()">Report</button>
    <ol>
      @for (line of lines(); track $index) {
        <li>{{ line }}</li>
      }
    </ol>
  `,
})
class App {
  private readonly service = inject(InterpolationService);
  private readonly picker = viewChild.required<SnippetPicker<Macro>>('searchPicker');
  private readonly completion = viewChild.required(SnippetCompletion);
  private readonly preview = viewChild.required(SnippetPreview);
  private readonly footer: object = includeSnippet(this.service.compile('Yours, {{ agent }}'));

  readonly context = {
    name: 'Sample, Ada',
    agent: 'Sam',
    due: '2025-03-05',
    size: '27"',
    footer: this.footer,
  };
  readonly variables: string[] = variablesOf({ name: 'Ada', items: [{ title: 'Lamp' }] });
  readonly checkOptions: InterpolationCheckOptions = { variables: this.variables };
  readonly misspelt = '{{ nmae }}';
  readonly refunds = [REFUND];
  readonly reply = new FormControl('', noGaps);
  readonly hits = signal<Macro[] | null>(null);
  readonly lines = signal<string[]>([]);

  constructor() {
    const { service, context } = this;
    const json: InterpolationOptions = {
      escapeValue: (text: string) => JSON.stringify(text).slice(1, -1),
    };
    this.log(service.interpolate('{"size":"{{ size }}"}', context, json));
    this.log(service.interpolate('Hi {{ name | firstName }}. {{ footer }}', context));
    this.log(service.interpolate("{{ due | daysUntil:'2025-03-19' }} days", context));

    const gaps: { label: string; start: number; end: number }[] = findGaps('On ⟦Day⟧.');
    this.log(gaps[0].label, gaps[0].start, gaps[0].end, findGaps(null).length);

    // An app builds an insertion itself, for example in a test of its handler.
    const [placeholder] = service.compile(MACROS[0].text).placeholders;
    const insertion: SnippetInsertion<Macro> = {
      snippet: MACROS[0],
      text: 'Made by the app',
      missing: [{ placeholder, offset: 7, paths: ['parcelId'] }],
    };
    this.logInsertion(insertion);
  }

  /** The app's own search, which has no answer until the query has three letters. */
  search(query: string): void {
    const matches = ({ title, team }: Macro) => `${title} ${team}`.toLowerCase().includes(query);
    this.hits.set(query.length < 3 ? null : MACROS.filter(matches));
  }

  logInsertion({ snippet, missing }: SnippetInsertion<Macro>): void {
    this.log(snippet.team, missing.flatMap(({ paths }) => paths ?? []).join());
  }

  /** Reads the options and the bindings back, with the types that they have in this release. */
  logState(): void {
    const ofOptions: readonly string[] | undefined = this.checkOptions.variables;
    const ofCompletion: readonly string[] = this.completion().variables();
    const ofPreview: readonly string[] | undefined = this.preview().options()?.variables;
    this.log(ofOptions, ofCompletion, ofPreview);

    const picker = this.picker();
    const flags: boolean[] = [picker.markMissing(), picker.searchedByApp()];
    const row: TemplateRef<{ $implicit: Macro; text: string }> | undefined = picker.snippetRow();
    this.log(flags, row instanceof TemplateRef, this.reply.errors?.['gaps']);
  }

  log(...values: unknown[]): void {
    this.lines.update((lines) => [...lines, values.join(' | ')]);
  }
}

bootstrapApplication(App, {
  providers: [provideInterpolation(withPipes({ ...standardPipes, ...pipes }), withBlocks())],
});
