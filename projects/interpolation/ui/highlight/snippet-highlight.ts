import { Directive, inject, input } from '@angular/core';
import {
  InterpolationCheckOptions,
  InterpolationService,
  SnippetVariable,
} from 'ngx-snippet-interpolation';
import { Field, FieldText } from '../field/field';
import { HostFields } from '../field/host-fields';
import { CaretMessage } from './caret-message';
import { FieldAnalysis } from './field-analysis';
import { FieldHighlighter } from './paint/field-highlighter';
import { PaintedRange } from './paint/painter';

/**
 * Tints the placeholders and tags in a field, and underlines its errors and warnings. While the caret
 * is in a mistake, a message explains the mistake, with a button for any suggestion. Put the directive
 * on a textarea, an input, a contenteditable, or an element around an editor.
 *
 * @example
 * <textarea [ngxSnippetHighlight]="{ variables: ['customer.firstName'] }"></textarea>
 */
@Directive({ selector: '[ngxSnippetHighlight]' })
export class SnippetHighlight {
  /** The options for `check`. The directive can also be used without a value. */
  readonly options = input<
    InterpolationCheckOptions<string | SnippetVariable> | undefined,
    InterpolationCheckOptions<string | SnippetVariable> | '' | null | undefined
  >(undefined, { alias: 'ngxSnippetHighlight', transform: (options) => options || undefined });

  private readonly service = inject(InterpolationService);
  private readonly analyses = new WeakMap<Field, FieldAnalysis>();
  private readonly fields: HostFields = new HostFields({
    keydown: (event) => this.message.onFieldKey(event),
  });
  private readonly highlighter: FieldHighlighter = new FieldHighlighter(this.fields, {
    findRanges: (content, field) => this.findRanges(content, field),
    afterPaint: (fields) => this.updateMessage(fields),
  });
  private readonly message = new CaretMessage(this.fields.host, this.highlighter.scheduleUpdate);

  private findRanges(content: FieldText, field: Field): PaintedRange[] {
    const analysis = this.analyses.get(field) ?? new FieldAnalysis(field, this.service);
    this.analyses.set(field, analysis);
    analysis.update(content, this.options());
    return analysis.getRanges();
  }

  private updateMessage(fields: readonly Field[]): void {
    const analyses = fields.map((field) => this.analyses.get(field));
    this.message.update(analyses.find((analysis) => analysis?.caret !== undefined));
  }
}
