import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';

/** What the dialog asks. */
export interface Question {
  readonly title: string;
  readonly reasons: readonly string[];
  /** The text of the button that goes ahead, such as "Send anyway". */
  readonly confirm: string;
}

/** Asks before an action that may be a mistake. Enter and Escape choose the safe answer. */
@Component({
  selector: 'app-confirm-dialog',
  template: `
    <dialog #dialog aria-labelledby="question" aria-describedby="reasons" (cancel)="answer(false)">
      <h2 id="question">{{ question()?.title }}</h2>
      <div id="reasons">
        @for (reason of question()?.reasons; track $index) {
          <p>{{ reason }}</p>
        }
      </div>
      <div class="actions">
        <button class="button primary" type="button" (click)="answer(false)">Keep editing</button>
        <button class="button" type="button" (click)="goAhead($event)">
          {{ question()?.confirm }}
        </button>
      </div>
    </dialog>
  `,
  styles: `
    dialog {
      width: 26rem;
      padding: 1.25rem;
      border: 1px solid var(--border);
      border-radius: 12px;
      background: var(--surface);
      color: inherit;
      overflow-wrap: anywhere;
    }

    dialog::backdrop {
      background: rgb(0 0 0 / 45%);
    }

    h2 {
      font-size: 1.125rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConfirmDialog {
  protected readonly question = signal<Question | undefined>(undefined);

  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private resolve: ((isConfirmed: boolean) => void) | undefined;

  /** Resolves to true if the user goes ahead, or if there is no reason to ask. */
  ask(question: Question): Promise<boolean> {
    if (!question.reasons.length) return Promise.resolve(true);
    this.question.set(question);
    // A screen reader reads the dialog as soon as it opens, so the text must be there already.
    this.changeDetector.detectChanges();
    this.dialog().nativeElement.showModal();
    return new Promise((resolve) => (this.resolve = resolve));
  }

  /** The button may appear under the pointer, between the two clicks of a double click. */
  protected goAhead({ detail: clickCount }: MouseEvent): void {
    if (clickCount < 2) this.answer(true);
  }

  protected answer(isConfirmed: boolean): void {
    this.dialog().nativeElement.close();
    this.question.set(undefined);
    this.resolve?.(isConfirmed);
  }
}
