import { RegisteredPipe } from '../../../compile/registered-pipe';
import { MINUTE, hasIntlDates, printWithIntl } from '../../../values/print-date';
import { ValueSettings } from '../../../values/value-settings';
import { readZone } from '../../kinds/dates/read-zone';

/**
 * Prints a date with no pipe, in a service that has pipes. It then knows the zones of the `date`
 * pipe, and the languages too.
 */
export function printingBareDates(
  pipes: ReadonlyMap<string, RegisteredPipe>,
): ValueSettings['printDate'] {
  return (time, settings, isDay) => {
    const { locale, timeZone = '' } = settings;
    const pipe = pipes.get('date');
    if (pipe?.input === 'date' && !hasIntlDates(locale)) {
      const formats = isDay ? ['mediumDate'] : ['mediumDate', 'shortTime'];
      return formats.map((format) => pipe.transform(settings, new Date(time), format)).join(', ');
    }
    const zone = timeZone && readZone(timeZone);
    const isNamed = typeof zone === 'string';
    const inZone = { locale, timeZone: isNamed ? zone : 'UTC' };
    return printWithIntl(isNamed ? time : time + zone * MINUTE, inZone, isDay);
  };
}
