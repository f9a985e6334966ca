import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  afterNextRender,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { InterpolationOptions, InterpolationService } from 'ngx-snippet-interpolation';
import { SnippetPicker, findGaps } from 'ngx-snippet-interpolation/ui';
import { SnippetStore } from '../snippets/snippet-store';
import { SavedSnippet } from '../snippets/stored-snippet';
import { SnippetContext, optionsFor } from '../tickets/snippet-context';
import { Conversation } from './conversations';
import { ReplyEditor } from './reply-editor';

/** The ways in which a reply leaves the desk. */
type Exit = 'Send' | 'Copy' | 'Open';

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
  private readonly contexts = inject(SnippetContext);
  private readonly field = viewChild.required<ElementRef<HTMLElement>>('field');
  private readonly question = viewChild.required<ElementRef<HTMLDialogElement>>('question');
  private readonly editor = signal<ReplyEditor | undefined>(undefined);
  private readonly draft = computed(() => this.conversation().draft());

  protected readonly snippets = inject(SnippetStore).snippets;
  protected readonly context = computed(() => this.contexts.of(this.conversation().ticket));
  /** What the agent is being asked about. */
  protected readonly exit = signal<Exit>('Send');
  /** It lasts until the next edit. */
  protected readonly status = linkedSignal({
    source: () => this.draft().markup,
    computation: () => '',
  });
  protected readonly missing = computed(() => {
    const gaps = findGaps(this.draft().text);
    return [...new Set(gaps.map(({ label }) => label))].join(', ');
  });

  private readonly plainText = computed(
    () => (this.draft().markup && this.editor()?.plainText()) ?? '',
  );
  protected readonly mailLink = computed(() => {
    const { ticket } = this.conversation();
    const mail = {
      to: ticket.customer.email,
      subject: this.interpolation.interpolate('Re: {{ subject }}', ticket, {
        escape: 'single-line',
      }),
      body: this.plainText(),
    };
    const link = 'mailto:{{ to }}?subject={{ subject }}&body={{ body }}';
    return this.interpolation.interpolate(link, mail, { escape: 'url' });
  });

  constructor() {
    afterNextRender(() => {
      this.editor.set(
        new ReplyEditor(this.field().nativeElement, this.conversation().draft, () =>
          this.request('Send'),
        ),
      );
    });
    inject(DestroyRef).onDestroy(() => this.editor()?.destroy());
  }

  protected readonly optionsOf = (snippet: SavedSnippet): InterpolationOptions =>
    optionsFor(snippet, this.conversation().ticket);

  /** Takes an exit, or asks first if a value is missing. The mail link follows its own click. */
  protected request(exit: Exit, click?: Event): void {
    if (exit === 'Send' && !this.draft().text.trim()) {
      this.status.set('Write a reply first.');
    } else if (this.missing()) {
      click?.preventDefault();
      this.exit.set(exit);
      this.question().nativeElement.showModal();
    } else {
      this.take(exit);
    }
  }

  protected take(exit: Exit): void {
    this.question().nativeElement.close();
    if (exit === 'Copy') void this.copy();
    if (exit !== 'Send') return;
    this.conversation().send();
    this.editor()?.clear();
    this.status.set('Added to the conversation. No mail was sent.');
    this.focus();
  }

  protected focus(): void {
    this.editor()?.focus();
  }

  protected goToGap(): void {
    this.question().nativeElement.close();
    this.editor()?.goToGap();
  }

  private async copy(): Promise<void> {
    try {
      const item = { 'text/plain': this.plainText(), 'text/html': this.draft().markup };
      await navigator.clipboard.write([new ClipboardItem(item)]);
      this.status.set('Copied.');
    } catch {
      this.status.set('The browser did not allow copying. Select the text and copy it by hand.');
    }
  }
}
