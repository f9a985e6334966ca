import { Signal } from '@angular/core';
import { HostFields } from '../field/host-fields';
import { FieldHighlighter } from '../highlight/paint/field-highlighter';
import { findGaps } from './gaps';

/** Highlights the gap marks in the host's field. Call it in an injection context. */
export function setUpGapEditing(isEnabled: Signal<boolean>): void {
  new FieldHighlighter(new HostFields({}), {
    isEnabled,
    findRanges: ({ text }) => findGaps(text).map(({ start, end }) => ({ kind: 'gap', start, end })),
  });
}
