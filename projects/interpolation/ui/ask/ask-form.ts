import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Signal,
  afterEveryRender,
  computed,
  inject,
  input,
  linkedSignal,
  viewChild,
} from '@angular/core';
import { InterpolationError } from 'ngx-snippet-interpolation';
import { describeError } from '../describe-diagnostic';
import { Listeners } from '../field/listeners';
import { splitAtGaps } from '../fill/fill-snippet';
import { Answers } from '../fill/questions';
import { SnippetFiller } from '../fill/snippet-filler';
import { InputMethod, consumeKeyUntilRelease } from '../keyboard';
import { SNIPPET_LABELS } from '../labels';
import { QuestionFields } from './question-fields';
import { Questionnaire } from './questionnaire';

/** iOS zooms in a little by itself when a field with small text gets the focus. */
const MAX_SCALE = 1.25;

/**
 * The snippet that the form asks about, and the callbacks that close the form. `submit` may throw
 * an `InterpolationError`, which the form then shows.
 */
export interface FormRequest {
  readonly title: string;
  readonly filler: SnippetFiller;
  /** Says why the snippet cannot be inserted for now, as while the ticket is loading. */
  readonly statusMessage: Signal<string | undefined>;
  /** The element that gets the focus when the form closes. */
  readonly field: Element;
  submit(answers: Answers): void;
  cancel(): void;
}

let nextId = 0;

/** Asks for the values that a snippet lacks, and shows it filled in as they are typed. */
@Component({
  selector: 'ngx-snippet-form',
  imports: [QuestionFields],
  templateUrl: './ask-form.html',
  styleUrls: ['../theme.css', './ask-form.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The form may be inside the app's own form or dialog, which must not react to these events.
  host: {
    '(keydown)': 'onKey($event)',
    '(focusin)': 'lastFocused = $event.target',
    '(keyup)': '$event.stopPropagation()',
    '(click)': '$event.stopPropagation()',
  },
})
export class AskForm {
  readonly request = input.required<FormRequest>();

  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly destroyRef = inject(DestroyRef);
  private readonly inputMethod = new InputMethod();

  protected lastFocused: EventTarget | null = null;
  protected readonly id = `ngx-snippet-form-${nextId++}`;
  protected readonly labels = inject(SNIPPET_LABELS);
  protected readonly questionnaire = new Questionnaire(() => this.request().filler);
  private readonly answers = this.questionnaire.answers;
  private readonly preview = computed(() =>
    this.attempt(() => this.request().filler.preview(this.answers(), 'text')),
  );
  protected readonly error = linkedSignal(() => this.preview().error);
  protected readonly pieces = computed(() => {
    const { result } = this.preview();
    return result && !this.request().statusMessage() ? splitAtGaps(result) : undefined;
  });

  constructor() {
    afterEveryRender(() => this.restoreFocus());
  }

  /** Opens the dialog. Call it after the component has rendered. */
  show(): void {
    const dialog = this.dialog().nativeElement;
    // jsdom has no modal dialogs.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    this.destroyRef.onDestroy(keepAboveKeyboard(dialog));
    const first = dialog.querySelector<HTMLElement>('input, textarea');
    // The keyboard enters a group of radio buttons at the one that is chosen.
    const chosen = first?.closest('[role=radiogroup]')?.querySelector<HTMLElement>(':checked');
    (chosen ?? first)?.focus();
  }

  protected submit(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    if (this.request().statusMessage()) return;
    const form = this.dialog().nativeElement.querySelector('form');
    const invalidField = form?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalidField) invalidField.focus();
    else if (form?.reportValidity())
      this.error.set(this.attempt(() => this.request().submit(this.answers())).error);
  }

  protected cancel(event: Event): void {
    event.preventDefault();
    this.request().cancel();
  }

  protected onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (this.inputMethod.handlesKey(event)) return;
    const target = event.target as HTMLElement;
    // `enterkeyhint` marks the fields in which Enter alone adds a line.
    const addsLine =
      target.localName === 'textarea' &&
      (event.shiftKey || target.getAttribute('enterkeyhint') === 'enter');
    if (event.key === 'Enter' && addsLine) return;
    if (event.key === 'Enter' || event.key === 'Escape')
      consumeKeyUntilRelease(event, target, this.request().field);
    if (event.key === 'Escape') this.cancel(event);
    if (event.key === 'Enter' && target.matches('input, textarea, dialog')) this.submit(event);
  }

  /**
   * If the focused field has left the form, moves the focus to an unanswered field, or else to the
   * dialog. On the Insert button, a space that was meant for the field would insert the snippet.
   */
  private restoreFocus(): void {
    if (!this.lastFocused || (this.lastFocused as Node).isConnected) return;
    const dialog = this.dialog().nativeElement;
    const controls = [...dialog.querySelectorAll<HTMLInputElement>('input, textarea')];
    (controls.find(({ value, validity }) => !value || validity.valueMissing) ?? dialog).focus();
  }

  private attempt<Result>(action: () => Result): { result?: Result; error?: string } {
    try {
      return { result: action() };
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      return { error: describeError(error, this.request().filler, this.labels) };
    }
  }
}

/**
 * Keeps a dialog in the part of the window that a phone's keyboard leaves visible. Most phones do
 * not shrink the window for their keyboard, so CSS alone cannot tell. Returns a function to stop.
 */
function keepAboveKeyboard({ ownerDocument, style }: HTMLElement): () => void {
  const view = ownerDocument.defaultView;
  const visible = view?.visualViewport;
  if (!visible) return () => undefined;

  const update = (): void => {
    // A user who has zoomed in wants to scroll around the dialog, so the dialog must stay in place.
    const isZoomed = visible.scale > MAX_SCALE;
    const below = Math.max(0, view.innerHeight - visible.offsetTop - visible.height);
    style.setProperty('--_hidden-above', `${isZoomed ? 0 : visible.offsetTop}px`);
    style.setProperty('--_hidden-below', `${isZoomed ? 0 : below}px`);
  };
  const listeners = new Listeners();
  listeners.add(visible, ['resize', 'scroll'], update);
  update();
  return () => listeners.removeAll();
}
