import { Markup } from '../values/markup';
import { printValue } from '../values/print-value';
import { Getter } from '../values/scope';
import { PartFunction } from './compiled-expression';
import { InterpolationConfig } from './interpolation-config';

/** Turns a getter into a part function, which prints what the getter finds. */
export function addValueFormatter(getValue: Getter, config: InterpolationConfig): PartFunction {
  const hasNoFormatter = config.formatters.length === 0;
  return (scope) => {
    const value = getValue(scope);
    const isText = typeof value === 'string' && hasNoFormatter;
    if (!isText && value instanceof Markup) return value;
    const text = isText ? value : printValue(value, scope.settings);
    if (scope.gaps) config.dialect.noteMissing(scope, text, value);
    return text;
  };
}
