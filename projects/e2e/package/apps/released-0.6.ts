// An app written against release 0.6.0, using what that release added. It must compile and run
// unchanged on every later release, so never edit it.
import {
  Component,
  EnvironmentProviders,
  Pipe,
  PipeTransform,
  inject,
  signal,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  InterpolationError,
  InterpolationService,
  VariableOf,
  provideInterpolation,
  standardPipes,
  withBlocks,
  withMessages,
  withPipes,
} from 'ngx-snippet-interpolation';
import { labels, messages } from 'ngx-snippet-interpolation/locales/de';
import { SnippetPicker, SnippetPreview, provideSnippetLabels } from 'ngx-snippet-interpolation/ui';

interface Ticket {
  customer: { name: string };
  order: { paid: boolean; cents: number; items: { name: string }[] } | null;
}

const VARIABLES: VariableOf<Ticket>[] = [
  'order.paid',
  'order.items[].name',
  { path: 'order.cents', type: 'number' },
  { path: 'customer.name', label: 'Name' },
  'ask.*',
];

@Pipe({ name: 'exclaim' })
class ExclaimPipe implements PipeTransform {
  transform(text: string): string {
    return `${text}!`;
  }
}

@Component({
  selector: 'app-root',
  imports: [SnippetPicker, SnippetPreview],
  providers: [
    provideInterpolation(withBlocks(), withPipes({ exclaim: ExclaimPipe }), withMessages(messages)),
    provideSnippetLabels({
      ...labels,
      dataNotArrived: 'Keine Daten',
      tagsAsText: 'Keine Tags',
      pipeExample: (name: string) => (name === 'default' ? "'leer'" : undefined),
    }),
  ],
  template: `
    <textarea
      aria-label="Reply"
      [ngxSnippetPicker]="snippets"
      [snippetContext]="ticket()"
    ></textarea>
    <button (click)="load()">Load</button>
    <ngx-snippet-preview [text]="broken" />
    <ol>
      @for (line of lines; track $index) {
        <li>{{ line }}</li>
      }
    </ol>
  `,
})
class App {
  private readonly service = inject(InterpolationService);
  readonly ticket = signal<Ticket | null>(null);
  readonly broken = '{% if a %}';
  readonly snippets = [
    {
      title: 'Payment',
      text: '{% if order.paid %}{{ customer.name | uppercase | exclaim }}{% else %}Pay.{% endif %}',
    },
  ];
  readonly lines = [
    this.renderStrictly('{% if order.paid %}y{% else %}n{% endif %}'),
    this.renderStrictly('{% if order and order.paid %}y{% else %}n{% endif %}'),
    ...['{{ customer }}', '{{ order.cents | default:0 / 100 }}', '<p *ngIf="order">'].map(
      (text) => this.service.check(text, { variables: VARIABLES })[0].code,
    ),
  ];

  load(): void {
    this.ticket.set({ customer: { name: 'Ada' }, order: { paid: true, cents: 5, items: [] } });
  }

  private renderStrictly(text: string): string {
    try {
      return this.service.interpolate(text, { order: null }, { strictConditions: true });
    } catch (error) {
      return (error as InterpolationError).diagnostics[0].code;
    }
  }
}

const rootProviders: EnvironmentProviders = provideInterpolation(withPipes(standardPipes));

bootstrapApplication(App, { providers: [rootProviders] });
