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
import { SnippetPicker, findGaps } from 'ngx-snippet-interpolation/ui';
import { ConfirmDialog } from '../confirm-dialog';
import { findQueries } from '../snippets/search-snippets';
import { SnippetStore } from '../snippets/snippet-store';
import { SavedSnippet } from '../snippets/stored-snippet';
import { SnippetContext, optionsFor } from '../tickets/snippet-context';
import { Conversation } from './conversations';
import { toOutgoingReply } from './outgoing-reply';
import { ReplyEditor } from './reply-editor';

/** What the agent can do with a finished reply. `Open` opens it in the mail client. */
type ReplyAction = 'Send' | 'Copy' | 'Open';

const SUBJECT = 'Re: {{ ticket.subject }}';

/** The editor for a reply, with the snippet picker and the buttons that send or copy the reply. */
@Component({
  selector: 'app-reply-box',
  imports: [ConfirmDialog, SnippetPicker],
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
  private readonly subjectField = viewChild.required<ElementRef<HTMLElement>>('subjectField');
  private readonly dialog = viewChild.required(ConfirmDialog);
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
    () =>
      this.conversation().subject() ??
      this.interpolation.interpolate(SUBJECT, this.context(), { escape: 'single-line' }),
  );
  /** The message next to the buttons. The next edit clears it. */
  protected readonly status = linkedSignal({
    source: () => this.draft().markup,
    computation: () => '',
  });
  protected readonly missing = computed(() => nameGaps(this.draft().text));

  private readonly outgoing = computed(() => toOutgoingReply(this.draft().markup));
  protected readonly mailLink = computed(() => {
    const to = this.conversation().ticket.customer.email;
    const mail = { to, subject: this.subject(), body: this.outgoing().text };
    const link = 'mailto:{{ to }}?subject={{ subject }}&body={{ body }}';
    return this.interpolation.interpolate(link, mail, { escape: 'url' });
  });

  constructor() {
    afterNextRender(() => {
      this.editor.set(
        new ReplyEditor(this.field().nativeElement, this.conversation().draft, () =>
          this.onSendKey(),
        ),
      );
    });
    inject(DestroyRef).onDestroy(() => this.editor()?.destroy());
  }

  protected readonly optionsOf = (snippet: SavedSnippet): InterpolationOptions =>
    optionsFor(snippet, this.conversation().ticket);
  protected readonly groupOf = ({ group }: SavedSnippet): string => group;
  protected readonly keywordsOf = ({ keywords }: SavedSnippet): readonly string[] => keywords;

  protected async send(): Promise<void> {
    if (!(await this.confirm('Send'))) return;
    this.conversation().send(this.subject().trim(), this.outgoing());
    this.editor()?.clear();
    this.status.set('Added to the conversation. No mail was sent.');
    this.focus();
    // The new message pushes the reply box down.
    afterNextRender(() => this.host.scrollIntoView({ block: 'nearest' }), {
      injector: this.injector,
    });
  }

  protected async copy(): Promise<void> {
    if (!(await this.confirm('Copy'))) return;
    try {
      const { text, markup } = this.outgoing();
      await navigator.clipboard.write([
        new ClipboardItem({ 'text/plain': text, 'text/html': markup }),
      ]);
      this.status.set('Copied.');
    } catch {
      this.status.set('The browser did not allow copying. Select the text and copy it by hand.');
    }
  }

  protected async openMailClient(click: Event): Promise<void> {
    click.preventDefault();
    // A web mail client must not replace this page and its drafts.
    if (await this.confirm('Open')) window.open(this.mailLink(), '_blank', 'noopener');
  }

  protected focus(): void {
    this.editor()?.focus();
  }

  private onSendKey(): void {
    // While the picker's list is open, the reply still ends with the query, such as `/refund`.
    if (!this.host.querySelector('ngx-snippet-list')) void this.send();
    else this.status.set('Not sent. Choose a snippet or press Escape first.');
  }

  /** Resolves to true if the reply is complete, or if the agent wants to go ahead anyway. */
  private async confirm(action: ReplyAction): Promise<boolean> {
    if (!this.draft().text.trim()) {
      this.status.set('Write a reply first.');
      return false;
    }
    const subjectFault = action === 'Copy' ? '' : describeSubjectFault(this.subject());
    const replyFault =
      this.missing() &&
      `There is no value for ${this.missing()}, so the customer would see its mark.`;
    const queries = findQueries(this.draft().text, this.snippets()).map(
      (query) => `“${query}” was not replaced by a snippet, so the customer would see it.`,
    );
    const reasons = [replyFault, ...queries, subjectFault].filter(Boolean);
    const lacking = replyFault ? 'value' : queries.length ? 'snippet' : 'subject';
    const title = `${action} with a missing ${lacking}?`;
    if (await this.dialog().ask({ title, reasons, confirm: `${action} anyway` })) return true;
    if (lacking === 'subject') this.subjectField().nativeElement.focus();
    else this.editor()?.goToGap();
    return false;
  }
}

function describeSubjectFault(subject: string): string {
  if (!subject.trim()) return 'The subject is empty.';
  const missing = nameGaps(subject);
  return missing && `The subject has no value for ${missing}.`;
}

function nameGaps(text: string): string {
  return [...new Set(findGaps(text).map(({ label }) => label))].join(', ');
}
