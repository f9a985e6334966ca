import { printValue } from '../../../values/print-value';
import { readList } from '../../../values/read-property';
import { isBlank } from '../../../values/spaces';
import { ValueSettings } from '../../../values/value-settings';
import { printReading } from '../../kinds/leave-kinds';
import { formatDecimal } from '../languages/format-number';
import { listFormat, pluralRules } from '../languages/intl-formats';
import { readIntlLocale, readLanguage } from '../languages/language';
import { LibraryPipe } from '../library-pipe';
import { readInput, readNumber } from '../pipe-input';

const FORM_ORDER: readonly Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** `plural: form : form …`. A list counts as the number of its items. */
export class Plural extends LibraryPipe {
  readonly input = 'number';

  transform(settings: ValueSettings, value: unknown, ...forms: unknown[]): string | undefined {
    const count = readList(value)?.length ?? readNumber(value);
    if (count === undefined) return undefined;
    if (!forms.length) throw new Error(`Give the forms, as in plural:'# parcel':'# parcels'.`);
    const locale = readIntlLocale(settings.locale);
    const position = formsOf(locale).indexOf(pluralRules(locale).select(count));
    const form = forms[Math.min(position, forms.length - 1)];
    const number = formatDecimal(count, readLanguage(undefined, locale));
    return form === undefined || form === null
      ? undefined
      : printValue(form, settings).replaceAll('#', number);
  }

  doubt({ locale }: ValueSettings, ...forms: unknown[]): string | undefined {
    const known = formsOf(readIntlLocale(locale));
    if (forms.length <= known.length) return undefined;
    return `This language has only these forms, in this order: ${known.join(', ')}. Use a condition for any other case.`;
  }
}

/** `list` and `list:'or'`. */
export class List extends LibraryPipe {
  readonly input = 'text';
  readonly parameters = [{ name: "'or'" }];

  transform(settings: ValueSettings, value: unknown, joiner: unknown = 'and'): string | undefined {
    if (joiner !== 'and' && joiner !== 'or') {
      throw new Error(`Write list or list:'or'. The joining word follows the snippet's language.`);
    }
    const texts = (readList(value) ?? [value])
      .map((item) => printReading(readInput(item), settings))
      .filter((text) => !isBlank(text));
    if (!texts.length) return undefined;
    const type = joiner === 'or' ? 'disjunction' : 'conjunction';
    return listFormat(readIntlLocale(settings.locale), { type }).format(texts);
  }
}

function formsOf(locale: string): Intl.LDMLPluralRule[] {
  const { pluralCategories } = pluralRules(locale).resolvedOptions();
  return FORM_ORDER.filter((form) => pluralCategories.includes(form));
}
