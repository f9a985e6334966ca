import { AUTHORS_BLANK } from '../values/authors-blank';
import { printValue } from '../values/print-value';
import { Getter, InterpolationConfig } from './interpolation-config';

/** Gives a placeholder's text for a context, or `undefined` if its value is missing. */
export type PartFunction = (context: unknown) => string | undefined;

/** Turns a getter into a part function, which prints what the getter finds. */
export function addValueFormatter(getValue: Getter, config: InterpolationConfig): PartFunction {
  const hasNoFormatter = config.formatters.length === 0;
  return (context) => {
    const value = getValue(context);
    // Nearly all values are of these two kinds, which every dialect prints alike.
    if (typeof value === 'string' && value !== '' && hasNoFormatter) return value;
    if (typeof value === 'number' && !Number.isNaN(value) && hasNoFormatter) return `${value}`;
    if (value === AUTHORS_BLANK) return '';
    return printValue(value, config) || (config.dialect.isMissing(value) ? undefined : '');
  };
}
