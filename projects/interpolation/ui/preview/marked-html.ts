// Marks the values and the gaps (missing values) in the formatted result of an HTML snippet.
//
// A value can stand in an attribute, or in an element that the sanitiser removes, so a `<mark>`
// cannot simply be written around it. Instead, each value is put between two sentinels, which are
// random words that neither a customer nor the author can know. The sanitiser then gives well-
// formed markup, in which the sentinels are replaced. None of this needs a DOM of our own or a
// Trusted Types policy, and `[innerHTML]` sanitises the result again.

import {
  ɵHtmlToken,
  ɵescapeHtml,
  ɵisVoidElement,
  ɵtokenizeAttributes,
  ɵtokenizeHtml,
} from 'ngx-snippet-interpolation';
import { PreviewPart } from './preview-parts';

/** The elements that the sanitiser allows, and that do not always show their content. */
const HIDING_ELEMENT = /^(?:audio|video|details|dialog|rp)$/;
const HIDING_ATTRIBUTE = /^(?:hidden|aria-hidden)$/;

interface OpenElement {
  readonly name: string;
  readonly hidesContent: boolean;
  /** The parts whose gaps are marked after this element, because they cannot be seen inside it. */
  readonly partsAfter: PreviewPart[];
}

/** Joins the parts of an HTML snippet, with a `<mark>` for each value and each gap. */
export function toMarkedHtml(
  parts: readonly PreviewPart[],
  sanitize: (html: string) => string,
): string {
  // With only letters and digits, a sentinel does not make a URL look unsafe to the sanitiser.
  const secret = `m${Math.random().toString(36).slice(2)}`;
  const withSentinels = parts.map(({ type, text }, index) =>
    type === 'value' ? `${secret}start${index}x${text}${secret}end${index}x` : text,
  );
  const writer = new MarkWriter(parts, new RegExp(`${secret}(start|end)(\\d+)x`, 'g'));
  return writer.replaceSentinels(sanitize(withSentinels.join('')));
}

/** Goes through sanitised markup once, and replaces the sentinels with `<mark>` elements. */
class MarkWriter {
  private readonly openElements: OpenElement[] = [];
  /** The parts whose gaps have no mark yet. */
  private readonly unmarked: Set<PreviewPart>;
  /** The value that the current text belongs to. One from `trustedHtml` can span many elements. */
  private currentValue: PreviewPart | undefined;

  constructor(
    private readonly parts: readonly PreviewPart[],
    private readonly sentinel: RegExp,
  ) {
    this.unmarked = new Set(parts);
  }

  replaceSentinels(sanitized: string): string {
    let html = '';
    for (const token of ɵtokenizeHtml(sanitized)) {
      if (token.type === 'startTag') html += this.convertStartTag(token);
      else if (token.type === 'endTag') html += this.convertEndTag(token);
      else html += this.convertText(token.source);
    }
    // The sanitiser has removed the sentinels of these parts, with their attribute or element.
    return html + this.markGaps([...this.unmarked]);
  }

  private convertStartTag(token: ɵHtmlToken): string {
    const { name, source } = token;
    const partsAfter = [...source.matchAll(this.sentinel)].map(([, , index]) => this.parts[+index]);
    // Without its classes, the snippet's own `<mark>` cannot be mistaken for one of ours.
    const tag = name === 'mark' ? '<mark>' : source.replace(this.sentinel, '');
    if (ɵisVoidElement(name)) return tag + this.markGaps(partsAfter);

    const hidesContent =
      HIDING_ELEMENT.test(name) ||
      [...ɵtokenizeAttributes(token)].some((each) => HIDING_ATTRIBUTE.test(each.name));
    this.openElements.push({ name, hidesContent, partsAfter });
    return tag;
  }

  private convertEndTag({ name, source }: ɵHtmlToken): string {
    const element = this.openElements.at(-1)?.name === name ? this.openElements.pop() : undefined;
    return source + this.markGaps(element?.partsAfter ?? []);
  }

  private convertText(text: string): string {
    let html = '';
    let offset = 0;
    for (const { 0: sentinel, 1: side, 2: partIndex, index } of text.matchAll(this.sentinel)) {
      const part = this.parts[+partIndex];
      html += this.markValue(text.slice(offset, index));
      if (side === 'end') html += this.markGaps([part]);
      this.currentValue = side === 'start' ? part : undefined;
      offset = index + sentinel.length;
    }
    return html + this.markValue(text.slice(offset));
  }

  private markValue(html: string): string {
    // The sanitiser writes a line break as `&#10;`. Between two table rows, it must not get a mark.
    if (!this.currentValue || /^(?: |&#(?:9|10|13);)*$/.test(html)) return html;
    return `<mark class="value" title="${ɵescapeHtml(this.currentValue.title)}">${html}</mark>`;
  }

  /** Returns the marks for these parts' gaps, or delays them until they can be seen. */
  private markGaps(parts: readonly PreviewPart[]): string {
    const hiding = parts.length ? this.openElements.find((each) => each.hidesContent) : undefined;
    if (hiding) {
      hiding.partsAfter.push(...parts);
      return '';
    }
    return parts
      .filter((part) => this.unmarked.delete(part))
      .map(toGapMarks)
      .join('');
  }
}

function toGapMarks({ gaps, title }: PreviewPart): string {
  return gaps
    .map(
      ({ type, text }) =>
        `<mark class="${type}" dir="auto" title="${ɵescapeHtml(title)}">${ɵescapeHtml(text)}</mark>`,
    )
    .join('');
}
