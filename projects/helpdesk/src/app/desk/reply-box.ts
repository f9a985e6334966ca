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
import { InterpolationCheckOptions, InterpolationService } from 'ngx-snippet-interpolation';
import { SnippetPicker, findGaps } from 'ngx-snippet-interpolation/ui';
import { SnippetStore } from '../snippets/snippet-store';
import { SavedSnippet } from '../snippets/stored-snippet';
import { SnippetContext, optionsFor } from '../tickets/snippet-context';
import { Conversation } from './conversations';
import { ReplyEditor } from './reply-editor';

/** What the agent can do with a finished reply. `Open` opens it in the mail client. */
type ReplyAction = 'Send' | 'Copy' | 'Open';

/** The editor for a reply, with the snippet picker and the buttons that send or copy the reply. */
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
  private readonly confirmDialog =
    viewChild.required<ElementRef<HTMLDialogElement>>('confirmDialog');
  private readonly editor = signal<ReplyEditor | undefined>(undefined);
  private readonly draft = computed(() => this.conversation().draft());

  protected readonly snippets = inject(SnippetStore).snippets;
  protected readonly context = computed(() => this.contexts.of(this.conversation().ticket));
  /** The action that the dialog about missing values asks the agent to confirm. */
  protected readonly pendingAction = signal<ReplyAction>('Send');
  /** The message next to the buttons. The next edit clears it. */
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
          this.requestAction('Send'),
        ),
      );
    });
    inject(DestroyRef).onDestroy(() => this.editor()?.destroy());
  }

  protected readonly optionsOf = (snippet: SavedSnippet): InterpolationCheckOptions => ({
    ...optionsFor(snippet, this.conversation().ticket),
    // The descriptions name the fields of the form and the gap marks.
    variables: this.contexts.variables(),
  });

  /** Performs an action, or asks for confirmation first if a value is missing. */
  protected requestAction(action: ReplyAction, click?: Event): void {
    if (action === 'Send' && !this.draft().text.trim()) {
      this.status.set('Write a reply first.');
    } else if (this.missing()) {
      click?.preventDefault();
      this.pendingAction.set(action);
      this.confirmDialog().nativeElement.showModal();
    } else {
      this.performAction(action);
    }
  }

  /**
   * Performs an action. For `Open` there is nothing to do, because the browser follows the link.
   */
  protected performAction(action: ReplyAction): void {
    this.confirmDialog().nativeElement.close();
    if (action === 'Copy') void this.copy();
    if (action !== 'Send') return;
    this.conversation().send();
    this.editor()?.clear();
    this.status.set('Added to the conversation. No mail was sent.');
    this.focus();
  }

  protected focus(): void {
    this.editor()?.focus();
  }

  protected goToGap(): void {
    this.confirmDialog().nativeElement.close();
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
