import { Directive, ElementRef, inject, output } from '@angular/core';

/** Digits in thousands, all with the same mark: `1,250` or `1.250.000`. */
const GROUPED = /^[1-9]\d{0,2}([.,])(?:\d+\1)*\d{3}$/;
/** The digits after the last mark. */
const DECIMALS = /[.,](\d+)$/;
/** A number field's value, unless it is unfinished or has an exponent. */
const PLAIN_NUMBER = /^(-?)[\d.]+$/;

/**
 * A field of the form. Chromium's number field drops the marks that its own language does not
 * expect, which makes 1250 of `12,50`. So this follows what is typed, and puts the point back.
 */
@Directive({
  selector: 'input[ngxAnswerField]',
  host: { '(beforeinput)': 'noteTyping($event)', '(input)': 'onInput()' },
})
export class AnswerField {
  /** Emits the field's value after each edit. */
  readonly answered = output<string>();

  private readonly field = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  /** The digits of the value, with the marks that were typed between them. */
  private typed = '';
  private lastTyped = '';
  private lastValue = '';
  private hasPutPoint = false;

  protected noteTyping({ data }: InputEvent): void {
    this.lastTyped = (data ?? '').replace(/[^\d.,]/g, '');
    this.typed += this.lastTyped;
  }

  protected onInput(): void {
    if (this.field.type === 'number') {
      this.follow(this.field.value);
      this.placePoint(this.field.value);
    }
    this.lastValue = this.field.value;
    this.answered.emit(this.field.value);
  }

  /** After an edit that was not at the end, only the last text or the value itself can be trusted. */
  private follow(value: string): void {
    const spells = (text: string): boolean => digitsOf(text) === digitsOf(value);
    if (value.startsWith(this.lastValue) && spells(this.typed)) return;
    this.typed = spells(this.lastTyped) ? this.lastTyped : value;
    this.hasPutPoint = false;
  }

  private placePoint(value: string): void {
    const sign = PLAIN_NUMBER.exec(value)?.[1];
    const decimals = DECIMALS.exec(this.typed)?.[1];
    if (sign === undefined || !decimals) return;
    const digits = digitsOf(value);
    const isGrouped = GROUPED.test(this.typed);
    // With one mark, `1,250` has two meanings, and the browser's language decides.
    if (isGrouped && this.typed.length === digits.length + 1 && !this.hasPutPoint) return;

    const meant = sign + (isGrouped ? digits : `${digits.slice(0, -decimals.length)}.${decimals}`);
    if (Number(meant) === Number(value)) return;
    this.field.value = meant;
    this.hasPutPoint = !isGrouped;
  }
}

function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}
