import { toPrimitive } from '../../values/to-primitive';
import { buildCalculation } from './calculate';
import { asTyped, buildComparison } from './compare';
import { Operators } from './expression-rule';
import { fromDecimal } from './numbers';

/** JavaScript's operators, except where those would put a wrong text into a reply. */
export const OPERATORS: Operators = {
  isTrue: (value) => !!fromDecimal(value),
  toKeys(key) {
    const name = String(toPrimitive(key));
    return [...new Set([name, asTyped(name)])];
  },
  build: (node, walk) => buildCalculation(node, walk) ?? buildComparison(node, walk),
};
