import { CallOptions } from '../../../values/call-options';
import { readList } from '../../../values/read-property';
import { remember } from '../../../values/remember';
import { isBlank } from '../../../values/spaces';
import { printReading } from '../../kinds/leave-kinds';
import { readTag } from '../languages/language';
import { LibraryPipe } from '../library-pipe';
import { readInput } from '../pipe-input';

const formatsFor = /* @__PURE__ */ remember((locale) => {
  const and = new Intl.ListFormat(locale);
  const or = new Intl.ListFormat(locale, { type: 'disjunction' });
  // Chromium claims some languages, and then joins in English.
  const isOwn = /^en\b/i.test(locale) || or.format(['a', 'b']) !== 'a or b';
  if (isOwn && Intl.ListFormat.supportedLocalesOf(locale).length) return { and, or };
  throw new Error(
    `The words that join a list in "${locale}" are not known here, and registerLocaleData() has none. Check the spelling, write them in a loop, or ask a developer for a polyfill of Intl.ListFormat.`,
  );
});

/** `list` and `list:'or'`. */
export class List extends LibraryPipe {
  readonly input = 'text';
  readonly parameters = [{ name: "'or'" }];

  transform(options: CallOptions, value: unknown, joiner: unknown = 'and'): string | undefined {
    if (joiner !== 'and' && joiner !== 'or') {
      throw new Error(`Write list or list:'or'. The joining word follows the snippet's language.`);
    }
    const texts = (readList(value) ?? [value])
      .map((item) => printReading(readInput(item), options))
      .filter((text) => !isBlank(text));
    return texts.length ? formatsFor(readTag(options.locale))[joiner].format(texts) : undefined;
  }
}
