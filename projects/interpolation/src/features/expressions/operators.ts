import { isObject } from '../../values/print-value';
import { toPrimitive } from '../../values/to-primitive';
import { asTyped, isMet } from '../kinds/operations';
import { readKind } from '../kinds/read-kind';
import { buildCalculation } from './calculate';
import { buildComparison } from './compare';
import { Operators } from './expression-rule';

/** The operators of a placeholder. */
export const OPERATORS: Operators = {
  isMet,
  // `floor || 'none'` must still print the floor '0'.
  isKept(value) {
    const reading = isObject(value) ? readKind(value) : undefined;
    const isDecimal = reading?.kind === 'number' && reading.text === undefined;
    return isDecimal ? reading.number !== 0 : !!value;
  },
  toKeys(key) {
    const name = String(toPrimitive(key));
    return [...new Set([name, asTyped(name)])];
  },
  build: (node, walk) => buildCalculation(node, walk) ?? buildComparison(node, walk),
};
