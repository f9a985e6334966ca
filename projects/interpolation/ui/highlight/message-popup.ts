import {
  ChangeDetectionStrategy,
  Component,
  ComponentRef,
  Injector,
  inject,
  input,
  output,
} from '@angular/core';
import { InterpolationDiagnostic } from 'ngx-snippet-interpolation';
import { containsFocus, getAncestors } from '../field/ancestors';
import { Field } from '../field/field';
import { consumeKey, consumeKeyUntilRelease } from '../keyboard';
import { SNIPPET_LABELS } from '../labels';
import { findAnchor, isInView, isRightToLeft, placePopup } from '../popup/place-popup';
import { showBeside } from '../popup/show-beside';

/** The diagnostics that a message shows, with the field's text and caret at that time. */
export interface Message {
  readonly field: Field;
  readonly text: string;
  readonly caret: number;
  /** The diagnostics in the app's wording. In a read-only field, they have no suggestions. */
  readonly diagnostics: readonly InterpolationDiagnostic[];
}

/** Shows the errors and warnings at the caret, with a button for each suggestion. */
@Component({
  selector: 'ngx-snippet-message',
  template: `
    @for (diagnostic of diagnostics(); track $index) {
      <p dir="auto" [class]="diagnostic.severity">
        <strong>{{ labels[diagnostic.severity] }}:</strong>
        &ngsp;<bdi>{{ diagnostic.message }}</bdi>
        @if (diagnostic.suggestion !== undefined) {
          <button type="button" (click)="accepted.emit(diagnostic)">
            {{ labels.useSuggestion }} <code dir="auto">{{ diagnostic.suggestion }}</code>
          </button>
        }
      </p>
    }
  `,
  styleUrls: ['../theme.css', '../popup/popup.css', './message-popup.css'],
  // A click on the message must not take the focus from the field.
  host: { popover: 'manual', '(mousedown)': '$event.preventDefault()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DiagnosticMessage {
  readonly diagnostics = input.required<readonly InterpolationDiagnostic[]>();
  readonly accepted = output<InterpolationDiagnostic>();

  protected readonly labels = inject(SNIPPET_LABELS);
}

/** Keeps a message's element at the caret's line, and handles the keys of the message's buttons. */
export class MessagePopup {
  private readonly ref: ComponentRef<DiagnosticMessage>;
  private readonly element: HTMLElement;
  /**
   * The caret, scroll position and rectangles at the last call of `place`, as JSON. Measuring a
   * textarea's text is slow, so `place` does nothing while these stay the same.
   */
  private layout = '';

  constructor(
    public message: Message,
    private readonly host: HTMLElement,
    injector: Injector,
    private readonly actions: {
      accept(diagnostic: InterpolationDiagnostic): void;
      dismiss(): void;
      onFocusOut(): void;
    },
  ) {
    this.ref = showBeside(host, DiagnosticMessage, injector, { diagnostics: message.diagnostics });
    this.ref.instance.accepted.subscribe(actions.accept);
    this.element = this.ref.location.nativeElement;
    this.element.addEventListener('keydown', (event) => this.onKey(event));
    this.element.addEventListener('focusout', actions.onFocusOut);
  }

  get hasFocus(): boolean {
    return containsFocus(this.element);
  }

  /** False while the caret is scrolled out of sight. */
  get isVisible(): boolean {
    return this.element.style.visibility !== 'hidden';
  }

  /** Moves the focus to the first suggestion. Returns false if the message has no suggestion. */
  focusSuggestion(): boolean {
    this.element.querySelector('button')?.focus();
    return this.hasFocus;
  }

  place(): void {
    const { field, caret, diagnostics } = this.message;
    const { element } = field;
    const page = this.host.ownerDocument;
    const boxes = [element, this.host, page.documentElement].map((each) =>
      each.getBoundingClientRect(),
    );
    const layout = JSON.stringify([caret, element.scrollTop, element.scrollLeft, boxes]);
    if (layout === this.layout) return;
    this.layout = layout;

    // The message stays at the start of the mistake while the caret moves along that line.
    const atCaret = findAnchor(field, caret, page);
    const atStart = findAnchor(field, diagnostics[0].start, page);
    const anchor = Math.abs(atStart.top - atCaret.top) < 1 ? atStart : atCaret;
    const clippers = getAncestors(element).filter(
      (ancestor) => ancestor.clientHeight && getComputedStyle(ancestor).overflow !== 'visible',
    );
    const isHidden =
      !!element.clientHeight && ![...clippers, page].every((each) => isInView(atCaret, each, page));
    this.element.style.visibility = isHidden ? 'hidden' : '';
    placePopup(this.element, anchor, isRightToLeft(field));
  }

  close(): void {
    this.ref.destroy();
  }

  private onKey(event: KeyboardEvent): void {
    const { field, caret } = this.message;
    const isOnFirstButton = event.target === this.element.querySelector('button');
    const isBack = event.key === 'Tab' && event.shiftKey && isOnFirstButton;
    if (isBack || event.key === 'Escape') {
      consumeKey(event, this.host, field.element);
      field.select(caret);
      if (!isBack) this.actions.dismiss();
    } else if (event.key === 'Enter') {
      // Applying a suggestion moves the focus to the field, where a held Enter would add lines.
      consumeKeyUntilRelease(event, this.host, field.element);
    }
  }
}
