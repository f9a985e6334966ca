import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  computed,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { InterpolationService } from 'ngx-snippet-interpolation';
import { SnippetInsertion, SnippetPicker } from 'ngx-snippet-interpolation/ui';
import { SnippetStore } from '../snippets/snippet-store';
import { contextOf } from '../tickets/snippet-context';
import { Conversation } from './conversations';

/** Where a reply is written and sent. */
@Component({
  selector: 'app-reply-box',
  imports: [SnippetPicker],
  templateUrl: './reply-box.html',
  styleUrl: './reply-box.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReplyBox {
  readonly conversation = input.required<Conversation>();

  private readonly interpolation = inject(InterpolationService);
  private readonly store = inject(SnippetStore);
  private readonly field = viewChild.required<ElementRef<HTMLTextAreaElement>>('field');
  private readonly question = viewChild.required<ElementRef<HTMLDialogElement>>('question');

  protected readonly status = signal('');
  protected readonly draft = computed(() => this.conversation().draft);
  protected readonly context = computed(() => contextOf(this.conversation().ticket));
  protected readonly snippets = computed(() =>
    this.store.snippets().filter(({ format }) => format === 'text'),
  );
  protected readonly missing = computed(() => {
    const gaps = this.draft().gaps();
    return [...new Set(gaps.map(({ name }) => name))].join(', ');
  });

  protected readonly mailLink = computed(() => {
    const { ticket } = this.conversation();
    const mail = {
      to: ticket.customer.email,
      subject: this.interpolation.interpolate('Re: {{ subject }}', ticket, {
        escape: 'single-line',
      }),
      body: this.draft().text().replaceAll('\n', '\r\n'),
    };
    const link = 'mailto:{{ to }}?subject={{ subject }}&body={{ body }}';
    return this.interpolation.interpolate(link, mail, { escape: 'url' });
  });

  protected onInput(event: Event): void {
    const { value, selectionEnd } = this.field().nativeElement;
    if ((event as InputEvent).inputType?.startsWith('history')) this.draft().revisit(value);
    else this.draft().edit(value, selectionEnd);
    this.status.set('');
  }

  protected onInserted({ missing }: SnippetInsertion): void {
    this.draft().addGaps(
      missing.map(({ placeholder, offset, paths }) => ({
        name: paths?.join(', ') || placeholder.expression,
        offset,
      })),
    );
  }

  protected requestSend(): void {
    if (!this.draft().text().trim()) this.status.set('Write a reply first.');
    else if (this.missing()) this.question().nativeElement.showModal();
    else this.send();
  }

  protected send(): void {
    this.question().nativeElement.close();
    this.conversation().send();
    // The binding would miss a reply that was written and sent between two checks.
    this.field().nativeElement.value = '';
    this.status.set('Added to the conversation. No mail was sent.');
    this.field().nativeElement.focus();
  }

  protected goToGap(): void {
    this.question().nativeElement.close();
    const offset = Math.min(
      ...this.draft()
        .gaps()
        .map((gap) => gap.offset),
    );
    this.field().nativeElement.focus();
    this.field().nativeElement.setSelectionRange(offset, offset);
  }

  protected async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.draft().text());
      this.status.set('Copied.');
    } catch {
      this.status.set('The browser did not allow copying. Select the text and copy it by hand.');
    }
  }
}
