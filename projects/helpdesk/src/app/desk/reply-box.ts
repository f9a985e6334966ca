import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Injector,
  afterNextRender,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { InterpolationOptions, InterpolationService } from 'ngx-snippet-interpolation';
import { SnippetInsertion, SnippetPicker, findGaps } from 'ngx-snippet-interpolation/ui';
import { SnippetStore } from '../snippets/snippet-store';
import { SavedSnippet } from '../snippets/stored-snippet';
import { SnippetContext, optionsFor } from '../tickets/snippet-context';
import { Conversation } from './conversations';
import { ReplyEditor } from './reply-editor';

/** What the agent can do with a finished reply. `Open` opens it in the mail client. */
type ReplyAction = 'Send' | 'Copy' | 'Open';

const SUBJECT = 'Re: {{ ticket.subject }}';
const REFUND_SUBJECT = `${SUBJECT} (refund of {{ ask.refundAmount | currency:order.currency }})`;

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
  private readonly store = inject(SnippetStore);
  private readonly injector = inject(Injector);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly field = viewChild.required<ElementRef<HTMLElement>>('field');
  private readonly confirmDialog =
    viewChild.required<ElementRef<HTMLDialogElement>>('confirmDialog');
  private readonly editor = signal<ReplyEditor | undefined>(undefined);
  private readonly draft = computed(() => this.conversation().draft());

  /** Sorted by group, because the picker keeps the given order. Ungrouped snippets come first. */
  protected readonly snippets = computed(() =>
    [...this.store.snippets()].sort((a, b) => a.group.localeCompare(b.group)),
  );
  /** The descriptions that name the fields of the form and the gap marks. */
  protected readonly variables = this.contexts.variables;
  protected readonly context = computed(() => this.contexts.of(this.conversation().ticket));
  protected readonly subject = computed(
    () => this.conversation().subject()?.text ?? this.toSubject(SUBJECT, this.context()),
  );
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
    const to = this.conversation().ticket.customer.email;
    const mail = { to, subject: this.subject(), body: this.plainText() };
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

  protected readonly optionsOf = (snippet: SavedSnippet): InterpolationOptions =>
    optionsFor(snippet, this.conversation().ticket);
  protected readonly groupOf = ({ group }: SavedSnippet): string => group;
  protected readonly keywordsOf = ({ keywords }: SavedSnippet): readonly string[] => keywords;

  /** Adds the refund amount to the subject line, unless the agent has edited that line. */
  protected useAnswers({ answers, context }: Required<SnippetInsertion>): void {
    const { subject, ticket } = this.conversation();
    if (!('ask.refundAmount' in answers) || subject()?.isTyped) return;
    // Without an order, the amount has no currency.
    if (ticket.order)
      subject.set({ text: this.toSubject(REFUND_SUBJECT, context), isTyped: false });
  }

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
    this.conversation().send(this.subject());
    this.editor()?.clear();
    this.status.set('Added to the conversation. No mail was sent.');
    this.focus();
    // The new message pushes the reply box down.
    afterNextRender(() => this.host.scrollIntoView({ block: 'nearest' }), {
      injector: this.injector,
    });
  }

  protected focus(): void {
    this.editor()?.focus();
  }

  protected goToGap(): void {
    this.confirmDialog().nativeElement.close();
    this.editor()?.goToGap();
  }

  private toSubject(snippet: string, context: unknown): string {
    return this.interpolation.interpolate(snippet, context, { escape: 'single-line' });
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
