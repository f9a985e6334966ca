import { RegisteredPipe } from '../../../compile/registered-pipe';
import { parseZone } from '../../../kinds/dates/time-zone';
import { ValueConfig } from '../../../values/call-options';
import { MINUTE, hasIntlDates, printWithIntl } from '../../../values/print-date';

/**
 * Creates the function that prints a date without a pipe, for a service that has pipes. It accepts
 * the same time zones and locales as the `date` pipe.
 */
export function printingBareDates(
  pipes: ReadonlyMap<string, RegisteredPipe>,
): ValueConfig['printDate'] {
  return (time, options, isDay) => {
    const { locale, timeZone = '' } = options;
    const pipe = pipes.get('date');
    if (pipe?.input === 'date' && !hasIntlDates(locale)) {
      const formats = isDay ? ['mediumDate'] : ['mediumDate', 'shortTime'];
      return formats.map((format) => pipe.transform(options, new Date(time), format)).join(', ');
    }
    const zone = timeZone && parseZone(timeZone);
    const isNamed = typeof zone === 'string';
    const inZone = { locale, timeZone: isNamed ? zone : 'UTC' };
    return printWithIntl(isNamed ? time : time + zone * MINUTE, inZone, isDay);
  };
}
