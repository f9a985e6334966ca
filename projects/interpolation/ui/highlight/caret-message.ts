import { DestroyRef, Injector, inject } from '@angular/core';
import { InterpolationDiagnostic } from 'ngx-snippet-interpolation';
import { getMessage } from '../describe-diagnostic';
import { consumeKey } from '../keyboard';
import { SNIPPET_LABELS } from '../labels';
import { Announcer } from '../popup/announcer';
import { FieldAnalysis } from './field-analysis';
import { Message, MessagePopup } from './message-popup';

/**
 * Shows and announces the message for the mistake at the caret, and applies the message's
 * suggestions. Create this class in an injection context.
 */
export class CaretMessage {
  private readonly injector = inject(Injector);
  private readonly labels = inject(SNIPPET_LABELS);
  private readonly announcer: Announcer;
  private popup: MessagePopup | undefined;
  /** The message that Escape has closed, and that stays closed until the caret leaves the mistake. */
  private dismissed: Message | undefined;

  /** `requestUpdate` must lead to a call of `update`. */
  constructor(
    private readonly host: HTMLElement,
    private readonly requestUpdate: () => void,
  ) {
    this.announcer = new Announcer(host);
    inject(DestroyRef).onDestroy(() => this.close());
  }

  /** Shows, moves or closes the message. `focused` is the field that has the caret, if any. */
  update(focused: FieldAnalysis | undefined): void {
    if (focused) this.announcer.prepare();
    if (this.popup?.hasFocus && isCurrent(this.popup.message)) return this.popup.place();

    const message = focused && this.createMessage(focused);
    if (!isSameMessage(message, this.dismissed)) this.dismissed = undefined;
    const isWanted = message && !this.dismissed && !this.isListOpen();
    if (!isWanted || !isSameMessage(message, this.popup?.message)) this.close();
    if (!isWanted) return;
    this.popup ??= this.open(message);
    this.popup.message = message;
    this.popup.place();
  }

  /**
   * Handles a key in the field. Tab is not left to the browser, because an editor may indent
   * on Tab, or have controls of its own between the field and the message.
   */
  onFieldKey(event: KeyboardEvent): void {
    const { popup } = this;
    const isPlainKey = !(event.shiftKey || event.ctrlKey || event.altKey || event.metaKey);
    if (!popup?.isVisible || !isPlainKey || event.isComposing) return;
    if (event.key !== 'Escape' && event.key !== 'Tab') return;
    // The message is updated once per frame, and a fast key can come before that update.
    if (!isCurrent(popup.message) || this.isListOpen()) return;
    if (event.key === 'Escape') this.dismiss();
    else if (!popup.focusSuggestion()) return;
    consumeKey(event, this.host, popup.message.field.element);
  }

  /**
   * An open list, such as the completion list, needs the same place and keys as the message. Only
   * the focused field can have a list, so any list in the page counts.
   */
  private isListOpen(): boolean {
    return !!(this.host.getRootNode() as ParentNode).querySelector('ngx-snippet-list');
  }

  private createMessage(analysis: FieldAnalysis): Message | undefined {
    const { field, text, caret } = analysis;
    const diagnostics = analysis.getDiagnosticsAtCaret().map((diagnostic) => ({
      ...diagnostic,
      message: getMessage(diagnostic, text, this.labels),
      suggestion: field.isEditable() ? diagnostic.suggestion : undefined,
    }));
    return caret !== undefined && diagnostics.length
      ? { field, text, caret, diagnostics }
      : undefined;
  }

  private open(message: Message): MessagePopup {
    const { labels } = this;
    const { diagnostics } = message;
    const sentences = diagnostics.map((each) => `${labels[each.severity]}: ${each.message}`);
    const hasSuggestion = diagnostics.some(({ suggestion }) => suggestion !== undefined);
    if (hasSuggestion) sentences.push(labels.suggestionHint);
    this.announcer.announce(sentences.join(' '));
    return new MessagePopup(message, this.host, this.injector, {
      accept: (diagnostic) => this.applySuggestion(diagnostic),
      dismiss: () => this.dismiss(),
      onFocusOut: this.requestUpdate,
    });
  }

  private applySuggestion({ start, end, suggestion = '' }: InterpolationDiagnostic): void {
    const message = this.popup?.message;
    if (!message || !isCurrent(message)) return;
    const content = { text: suggestion, keepsFormatting: true };
    message.field.replace(start, end, content, this.requestUpdate);
    this.close();
  }

  private dismiss(): void {
    this.dismissed = this.popup?.message;
    this.close();
  }

  private close(): void {
    this.popup?.close();
    this.popup = undefined;
    this.announcer.announce('');
  }
}

/** Whether the field still has the text that the message's offsets refer to. */
function isCurrent({ field, text }: Message): boolean {
  return field.read().text === text;
}

function isSameMessage(a: Message | undefined, b: Message | undefined): boolean {
  return a?.field === b?.field && JSON.stringify(a?.diagnostics) === JSON.stringify(b?.diagnostics);
}
