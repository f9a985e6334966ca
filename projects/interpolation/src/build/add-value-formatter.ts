import type { InterpolationConfig } from '../config/interpolation-config';
import { AUTHORS_BLANK } from '../render/authors-blank';
import { printValue } from '../render/print-value';
import type { Getter } from './build-getter';

/** Gives a placeholder's text for a context, or `undefined` if its value is missing. */
export type PartFunction = (context: unknown) => string | undefined;

/** Turns a getter into a part function, which prints what the getter finds. */
export function addValueFormatter(getValue: Getter, config: InterpolationConfig): PartFunction {
  const stringsPrintAsTheyAre = config.formatters.length === 0;
  return (context) => {
    const value = getValue(context);
    if (typeof value === 'string' && value.length > 0 && stringsPrintAsTheyAre) return value;
    if (value === AUTHORS_BLANK) return '';
    return printValue(value, config) || (config.dialect.isMissing(value) ? undefined : '');
  };
}
