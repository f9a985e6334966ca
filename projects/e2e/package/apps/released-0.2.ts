// An app written against what release 0.2.0 added, with snippets as its users stored them.
// Every later release must compile and run it. Never edit it: add a file for a later release.
import { Component, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolationError,
  InterpolationOptions,
  InterpolationService,
  RenderedPart,
  SnippetPipe,
  provideInterpolation,
  replyPipes,
  standardPipes,
  trustedHtml,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import {
  Snippet,
  SnippetCompletion,
  SnippetInsertion,
  SnippetLabels,
  SnippetPicker,
  provideSnippetLabels,
} from 'ngx-snippet-interpolation/ui';

type ReplyPipe = 'nameCase' | 'firstWord' | 'plural' | 'list' | 'quote' | 'addDays' | 'ltr';
const pipes: Readonly<Record<ReplyPipe, SnippetPipe>> = replyPipes;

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
};

interface Macro extends Snippet {
  isHtml?: boolean;
}

@Component({
  selector: 'app-root',
  imports: [SnippetCompletion, SnippetPicker],
  providers: [provideSnippetLabels(labels)],
  template: `
    <div
      #picker="ngxSnippetPicker"
      askForMissing
      [ngxSnippetPicker]="macros()"
      [snippetContext]="context"
      [snippetOptions]="optionsOf"
      (snippetInserted)="onInserted($event)"
    >
      <div contenteditable="true" role="textbox" aria-label="Reply"></div>
    </div>
    <button type="button" (click)="picker.open()">Open</button>
    <input aria-label="Macro" [ngxSnippetCompletion]="null" />
    <ol>
      @for (line of lines(); track $index) {
        <li>{{ line }}</li>
      }
    </ol>
  `,
})
class App {
  private readonly service = inject(InterpolationService);
  readonly context = {
    name: 'ADA SAMPLE',
    at: '2025-03-05T14:07:00Z',
    due: '2025-02-20',
    status: 'paid',
    total: '1234.50',
    tags: new Set(['a', 'b']),
    custom: new Map([['plan', 'Pro']]),
    items: [{ name: 'Lamp' }, { name: '<Rug>' }, {}],
    signature: trustedHtml('<b>Sam</b>', 'Sam'),
  };
  readonly macros = signal<Macro[] | null>([
    {
      title: 'Credit',
      isHtml: true,
      text: "<b>{{ ask.sum | currency:'EUR' }}</b> for {{ ask.why }}.",
    },
  ]);
  readonly lines = signal<string[]>([]);
  readonly optionsOf = ({ isHtml }: Macro): InterpolationOptions => ({
    escape: isHtml ? 'html' : 'none',
  });

  constructor() {
    const { service, context } = this;
    const german: InterpolationOptions = { locale: 'de', timeZone: 'Asia/Tokyo' };
    const fill = (text: string, options?: InterpolationOptions): void =>
      this.log(service.interpolate(text, context, options));

    fill("{{ at | date:'EEEE, d. MMMM, HH:mm' }} {{ total | number:'1.2-2' }}", german);
    fill("{{ due | addDays:14 | date:'%d.%m.%Y' }} {{ name | firstWord | nameCase | quote }}");
    fill("{{ items | plural:'# item':'# items' }} {{ tags | list:'or' }} {{ custom.plan }}");
    fill("{% if total > 1000 and tags contains 'a' %}big{% elsif total %}small{% endif %}");
    fill(
      "{% unless none %}{% case status %}{% when 'new', 'paid' %}soon{% endcase %}{% endunless %}",
    );
    fill('a{% comment %} note {% endcomment %} {%- if none == blank -%} b {% endif %}\\{\\%');
    fill(
      '<ul><li>{% for i in items %}</li><li>{{ forloop.index }} {{ i.name }}</li><li>{% endfor %}</li></ul><p>{{ signature }}</p>',
      { escape: 'html' },
    );

    const loop = service.compile('{% for i in items %}{{ i.name }}{% endfor %}');
    const parts: RenderedPart[] = loop.toParts(context);
    this.log(parts.flatMap((part) => (part.type === 'missing' ? part.paths : [])));
    this.log(loop.placeholders.flatMap(({ paths }) => paths));

    const checked = "#{a.b} {{ a && 'x' }} {{ a | date:'dd/mm/yyyy' }}";
    this.log(service.check(checked).map(({ code }) => code));
    const runaway = '{% for a in items %}'.repeat(5) + '{% endfor %}'.repeat(5);
    for (const text of ['{{ none }}', runaway]) {
      try {
        service.interpolate(text, context, { missing: 'throw' });
      } catch (error) {
        if (error instanceof InterpolationError) this.log(error.diagnostics[0].code);
      }
    }
  }

  onInserted({ text, missing }: SnippetInsertion<Macro>): void {
    this.log(text, missing[0].paths, missing[0].offset);
  }

  log(...values: unknown[]): void {
    this.lines.update((lines) => [...lines, values.join(' | ')]);
  }
}

bootstrapApplication(App, {
  providers: [
    provideInterpolation(withPipes({ ...standardPipes, ...pipes }), withBlocks({ maxSteps: 100 })),
  ],
});
