import { OutputTarget, formatValue, writeValue } from '../render/format-value';
import { Getter, PartFunction } from '../render/scope';

/** Turns a getter into a part function, which prints the value. `null` and `undefined` print nothing. */
export function addValueFormatter(getValue: Getter, target: OutputTarget): PartFunction {
  return (scope) => {
    try {
      return writeValue(formatValue(getValue(scope), target, scope), target, scope);
    } catch (error) {
      scope.state.addError(error, target.placeholder);
      return '';
    }
  };
}
