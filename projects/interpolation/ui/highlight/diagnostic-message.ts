import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { InterpolationDiagnostic } from 'ngx-snippet-interpolation';
import { SNIPPET_LABELS } from '../labels';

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
  styleUrls: ['../theme.css', '../popup/popup.css', './diagnostic-message.css'],
  // A click on the message must not take the focus from the field.
  host: { popover: 'manual', '(mousedown)': '$event.preventDefault()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DiagnosticMessage {
  readonly diagnostics = input.required<readonly InterpolationDiagnostic[]>();
  readonly accepted = output<InterpolationDiagnostic>();

  protected readonly labels = inject(SNIPPET_LABELS);
}
