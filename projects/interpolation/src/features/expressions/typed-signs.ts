import { mapCode } from '../../syntax/quotes';

/** What editors make of operators as they are typed. `≠=` follows from `≠`. */
const TYPED_SIGNS: Readonly<Record<string, string>> = {
  '≠': '!=',
  '≥': '>=',
  '≤': '<=',
  '×': '*',
  '−': '-',
  '–': '-',
};

/** Undoes an editor's typography, outside strings. */
export function restoreTypedSigns(expression: string): string {
  return mapCode(expression, (code) => code.replace(/[≠≥≤×−–]/g, (sign) => TYPED_SIGNS[sign]));
}
