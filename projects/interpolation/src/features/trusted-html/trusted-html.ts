import { RenderError, msg } from '../../errors/message';
import { findPositions } from '../../escaping/html/html-positions';
import { closeOpenEntity } from '../../html/entities';
import { endsInTagOpening } from '../../html/tokenizer';
import { FormattedValue, Markup, OutputTarget, escapeText } from '../../render/format-value';
import { Scope } from '../../render/scope';
import { MissingPaths } from '../../render/tracing';
import { isEmptyText } from '../../values/spaces';

/**
 * Marks a value as markup: a signature, or an earlier message that the app has sanitised. In the
 * ordinary text of `escape: 'html'` it is inserted as it is. Everywhere else it is `plainText`.
 *
 * @example
 * const context = { signature: trustedHtml('<b>Sam</b><br>Support', 'Sam\nSupport') };
 */
export function trustedHtml(markup: string, plainText?: string): object {
  if (typeof markup !== 'string' || typeof (plainText ?? '') !== 'string') {
    throw new TypeError('trustedHtml needs its markup, and any plain text, as strings.');
  }
  return new TrustedHtml(markup, plainText ?? undefined);
}

/** Its fields are private, so a snippet cannot read them, and no data can imitate them. */
class TrustedHtml extends Markup {
  readonly #markup: string;
  readonly #plainText: string | undefined;
  /** The result of `ensureEndsInText`, once it has been needed. */
  #checkedMarkup: string | undefined;

  constructor(markup: string, plainText: string | undefined) {
    super();
    this.#markup = markup;
    this.#plainText = plainText;
  }

  format(target: OutputTarget, { options }: Scope, ownPath: MissingPaths): FormattedValue {
    const isVerbatim = target.acceptsMarkup;
    const text = isVerbatim
      ? (this.#checkedMarkup ??= ensureEndsInText(this.#markup))
      : this.toString();
    return {
      text: isVerbatim ? text : escapeText(text, target, options),
      isVerbatim,
      missingPaths: isEmptyText(text) ? ownPath : [],
    };
  }

  isEmpty(): boolean {
    return isEmptyText(this.#markup);
  }

  override toString(): string {
    if (this.#plainText !== undefined) return this.#plainText;
    throw new RenderError(
      msg`It is markup, which needs the ordinary text of an HTML snippet and no pipe. A developer can give trustedHtml() a plain text too.`,
    );
  }
}

/**
 * Makes sure that markup ends in ordinary text, because the values after it are escaped for that.
 * `Q&` gives `Q&amp;`, and `<a title="` throws an error.
 */
export function ensureEndsInText(markup: string): string {
  const [position] = findPositions(`${markup}_`, [markup.length]);
  if (position.kind === 'text' && !endsInTagOpening(markup)) return closeOpenEntity(markup);
  throw new RenderError(
    msg`Its markup ends in an open tag, comment or script. The app must close that.`,
  );
}
