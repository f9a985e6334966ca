import { RenderError, msg } from '../../../errors/message';
import { DateValue } from '../../../kinds/dates/date-value';
import { findTimeZone } from '../../../kinds/dates/time-zone';
import { printClassified } from '../../../kinds/plain-values';
import { CallOptions } from '../../../values/call-options';
import { memoize } from '../../../values/memoize';
import { excerpt } from '../../../values/print-value';
import { readList } from '../../../values/read-property';
import { isEmptyText, trimSpace } from '../../../values/spaces';
import { LibraryPipe, TextPipe, classifyInput, toDateInput, toNumberInput } from '../library-pipe';
import { changeCase, validateLocale } from '../locales/locale';
import { SnippetPipe } from '../with-pipes';
import { FirstName } from './first-name';
import { OneOf } from './one-of';
import { Plural } from './plural';

/**
 * The position before the first letter of a word, or after `O'` or `D'`. Georgian is excluded,
 * because its names have no capitals.
 */
const WORD_START = "(?<![\\p{L}\\p{M}]|[\\p{L}\\p{M}]{2}['’])(?!\\p{Script=Georgian})";
/** The start of a line, but not the end of a text that ends in a line break. */
const LINE_START = /^|(?<=\n|\r(?!\n))(?!$)/g;

/** `name | nameCase` turns `NIA O'NEIL` or `nia o'neil` into `Nia O'Neil`. Mixed case is kept. */
class NameCase extends TextPipe {
  protected change(text: string, locale: string): string {
    const isMixed = text !== text.toLowerCase() && text !== text.toUpperCase();
    if (isMixed || text.includes('@')) return text;
    // In Dutch, `ij` is one letter.
    const letter = /^nl\b/i.test(locale) ? String.raw`(?:ij|\p{L})` : String.raw`\p{L}`;
    return changeCase(text, 'lower', locale).replace(
      new RegExp(WORD_START + letter, 'gu'),
      (initial, index: number) =>
        text[index] === 'İ' ? 'İ' : changeCase(initial, 'upper', locale),
    );
  }
}

/** `text | firstWord` gives the text up to the first space. */
class FirstWord extends TextPipe {
  protected change(text: string): string {
    return trimSpace(text).split(/\s/, 1)[0];
  }
}

/** `text | quote` puts `> ` before each line. */
class Quote extends TextPipe {
  protected change(text: string): string {
    return text.replace(LINE_START, '> ');
  }
}

/** `phone | ltr` adds Unicode isolates, so that right-to-left text does not reorder the value. */
class Ltr extends TextPipe {
  protected change(text: string): string {
    return `\u2066${text}\u2069`;
  }
}

const getListFormats = /* @__PURE__ */ memoize((given) => {
  const locale = validateLocale(given);
  const and = new Intl.ListFormat(locale);
  const or = new Intl.ListFormat(locale, { type: 'disjunction' });
  // Chromium lists some languages as supported, but then uses the English words.
  const isTranslated = /^en\b/i.test(locale) || or.format(['a', 'b']) !== 'a or b';
  if (isTranslated && Intl.ListFormat.supportedLocalesOf(locale).length) return { and, or };
  throw new RenderError(
    msg`The words that join a list in "${locale}" are not known here, and registerLocaleData() has none. Check the spelling, write them in a loop, or ask a developer for a polyfill of Intl.ListFormat.`,
  );
});

/** `names | list` gives `A, B, and C` in the snippet's language. `list:'or'` gives `A, B, or C`. */
class List extends LibraryPipe {
  readonly input = 'text';
  readonly takesList = true;
  readonly parameters = [{ name: "'or'" }];

  transform(options: CallOptions, value: unknown, joiner: unknown = 'and'): string | undefined {
    if (joiner !== 'and' && joiner !== 'or') {
      throw new RenderError(
        msg`Write list or list:'or'. The joining word follows the snippet's language.`,
      );
    }
    const texts = (readList(value) ?? [value])
      .map((item) => printClassified(classifyInput(item), options))
      .filter((text) => !isEmptyText(text));
    return texts.length ? getListFormats(options.locale)[joiner].format(texts) : undefined;
  }
}

const MAX_DAYS = 1_000_000;

/** `date | addDays:14` adds calendar days. A negative number gives an earlier day. */
class AddDays extends LibraryPipe {
  readonly input = 'date';
  readonly parameters = [{ name: msg`days`, takes: 'number', affectsResult: true }] as const;

  transform(_: CallOptions, value: unknown, ...args: unknown[]): DateValue | undefined {
    if (!args.length) throw new RenderError(msg`Give the number of days, as in addDays:14.`);
    const days = toNumberInput(args[0]);
    if (days === undefined) return undefined;
    if (!Number.isInteger(days) || Math.abs(days) > MAX_DAYS) {
      throw new RenderError(
        msg`${excerpt(days)} is not a usable number of days. Write a whole one.`,
      );
    }
    return toDateInput(value)?.plusDays(days);
  }
}

/** `today | daysUntil:due` counts calendar days, in the reader's time zone. */
class DaysUntil extends LibraryPipe {
  readonly input = 'date';
  readonly parameters = [{ name: msg`other date`, takes: 'date', affectsResult: true }] as const;

  transform(options: CallOptions, value: unknown, ...args: unknown[]): number | undefined {
    if (!args.length) throw new RenderError(msg`Give the other date, as in daysUntil:order.due.`);
    const [from, to] = [toDateInput(value), toDateInput(args[0])];
    const zone = findTimeZone(options.timeZone);
    return from && to && to.dayIn(zone) - from.dayIn(zone);
  }
}

/**
 * More pipes for `withPipes`, for what replies often need. A missing value stays missing.
 *
 * @example
 * provideInterpolation(withPipes({ ...standardPipes, ...replyPipes })); // {{ name | nameCase }}
 */
export const replyPipes: Readonly<
  Record<
    | 'nameCase'
    | 'firstWord'
    | 'firstName'
    | 'plural'
    | 'list'
    | 'quote'
    | 'addDays'
    | 'daysUntil'
    | 'ltr',
    SnippetPipe
  > &
    // It is optional only in the type, so that a record written for an earlier release still fits.
    // An optional `SnippetPipe` would add `undefined` to the type of `replyPipes[name]`, so that
    // `withPipes({ [name]: replyPipes[name] })` would not compile. An optional `any` does not.
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    Partial<Record<'oneOf', any>>
> = {
  nameCase: NameCase,
  firstWord: FirstWord,
  firstName: FirstName,
  plural: Plural,
  list: List,
  quote: Quote,
  addDays: AddDays,
  daysUntil: DaysUntil,
  ltr: Ltr,
  oneOf: OneOf,
};
