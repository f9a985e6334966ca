import { formatDate } from '@angular/common';
import { formatFieldWithIntl } from '../languages/intl-date-field';
import { Language } from '../languages/language';

/** Angular's short name for a zone, which has only its hours. */
const WHOLE_HOURS = /GMT[\u200e\u200f\u061c]?[+\-−]\d\d?(?![\d:])/;

/** Formats one of Angular's fields or named formats. */
export function formatField(date: Date, field: string, { locale, isRegistered }: Language): string {
  const withAngular = /^[bB]/.test(field) ? formatDayPeriod : formatDate;
  const text = (isRegistered ? withAngular : formatFieldWithIntl)(date, field, locale);
  const minutes = Math.abs(date.getTimezoneOffset()) % 60;
  return minutes ? text.replace(WHOLE_HOURS, `$&:${`${minutes}`.padStart(2, '0')}`) : text;
}

function formatDayPeriod(date: Date, field: string, locale: string): string {
  try {
    return formatDate(date, field, locale);
  } catch (cause) {
    const remedy = 'Write "a" for AM or PM, or put plain words in single quotes.';
    throw new Error(`"${field}" needs extra locale data that is not registered. ${remedy}`, {
      cause,
    });
  }
}
