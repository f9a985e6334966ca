import {
  InterpolationCheckOptions,
  InterpolationDiagnostic,
  InterpolationService,
  SnippetAnalysis,
  analyzeSnippet,
  ɵTAG_MARKERS,
} from 'ngx-snippet-interpolation';
import { containsFocus } from '../field/ancestors';
import { Field, FieldText } from '../field/field';
import { PaintedRange } from './paint/painter';

type Span = SnippetAnalysis['spans'][number];

/** Analyzes the snippet in one field, for the ranges to paint and the diagnostics at the caret. */
export class FieldAnalysis {
  text = '';
  /** `undefined` unless the field has the focus. */
  caret: number | undefined;
  private options: InterpolationCheckOptions | undefined;
  private analysis: SnippetAnalysis | undefined;
  /** The placeholder or tag that is being edited. Its diagnostics wait until the caret leaves. */
  private beingTyped: Span | undefined;

  constructor(
    readonly field: Field,
    private readonly service: InterpolationService,
  ) {}

  update({ text, caret }: FieldText, options: InterpolationCheckOptions | undefined): void {
    const isEdited = !!this.analysis && text !== this.text;
    if (!this.analysis || isEdited || options !== this.options) {
      this.analysis = analyzeSnippet(this.service, text, this.adaptToField(options));
    }
    this.text = text;
    this.options = options;
    this.caret = containsFocus(this.field.element) ? caret : undefined;
    const span = this.analysis.spans.find((each) => this.isCaretBeforeEndOf(each));
    this.beingTyped = isEdited || span?.start === this.beingTyped?.start ? span : undefined;
  }

  getRanges(): PaintedRange[] {
    const spans = this.analysis?.spans ?? [];
    return [
      ...spans.map(({ type, start, end }) => ({ kind: type, start, end })),
      ...this.getDiagnostics().map(({ severity, start, end }) => ({ kind: severity, start, end })),
    ];
  }

  /** A diagnostic without a range, as for a snippet that is too long, applies everywhere. */
  getDiagnosticsAtCaret(): InterpolationDiagnostic[] {
    const { caret } = this;
    if (caret === undefined) return [];
    return this.getDiagnostics().filter(
      ({ start, end }) => !end || (start <= caret && caret <= end),
    );
  }

  private getDiagnostics(): readonly InterpolationDiagnostic[] {
    const { beingTyped } = this;
    return (this.analysis?.diagnostics ?? []).filter(
      ({ start, end }) => !beingTyped || end <= beingTyped.start || start >= beingTyped.end,
    );
  }

  /**
   * A rich-text editor shows text, not the stored HTML. A `<b>` or an `&lt;` that the author sees
   * there is not markup, and a suggestion for such text must not be escaped.
   */
  private adaptToField(
    options: InterpolationCheckOptions | undefined,
  ): InterpolationCheckOptions | undefined {
    const isFormatted = options?.escape === 'html' && this.field.accepts === 'markup';
    return isFormatted ? { ...options, escape: 'none' } : options;
  }

  /** Whether the caret is inside a placeholder or tag, or where its end marker is still to come. */
  private isCaretBeforeEndOf({ type, start, end }: Span): boolean {
    const { text, caret } = this;
    if (caret === undefined || caret <= start || type === 'comment') return false;
    if (caret < end) return true;
    const endMarker = (type === 'tag' ? ɵTAG_MARKERS : this.service.delimiters)[1];
    return !text.endsWith(endMarker, end) && /^[^\S\n]*$/.test(text.slice(end, caret));
  }
}
