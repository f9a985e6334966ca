import { InterpolationPlaceholder, RenderedPart } from 'ngx-snippet-interpolation';
import { Content, Field } from '../field/field';
import { toMark } from '../gaps/find-gaps';
import { Labels } from '../labels';
import { labellerFor } from '../name-values';
import { htmlToText } from './html-to-text';
import { PLACE, markInHtml, placeOf } from './places';

/** Where a value is missing in a filled-in text. */
export interface Gap {
  readonly placeholder: InterpolationPlaceholder;
  readonly paths: readonly string[];
  /** What is missing, in words. */
  readonly label: string;
  readonly offset: number;
}

/** A snippet, filled in for one kind of field. */
export interface Filled extends Content {
  /** In the order of the text. */
  readonly gaps: readonly Gap[];
  /** Where its first `{{ cursor }}` is in the text. */
  readonly cursor: number | undefined;
}

/** What the parts of a snippet are, and what is made of them. */
export interface Filling {
  readonly isHtml: boolean;
  readonly takes: Field['takes'];
  readonly hasMarks: boolean;
  readonly labels: Labels;
}

/** Joins the parts of a snippet to what a field takes. */
export function toFilled(parts: readonly RenderedPart[], filling: Filling): Filled {
  const { isHtml, takes, hasMarks } = filling;
  const missing = nameMissing(parts, filling.labels);
  const cursor = parts.findIndex(isCursor);
  const markFor = (index: number): string => {
    const gap = missing.get(index);
    return gap && hasMarks ? toMark(gap.label) : '';
  };
  const joined = parts
    .map(({ text }, index) => {
      if (index !== cursor && !missing.has(index)) return text;
      return text + placeOf(index) + (isHtml ? '' : markFor(index));
    })
    .join('');
  const marked =
    isHtml && (cursor >= 0 || (hasMarks && missing.size))
      ? markInHtml(joined, markFor, cursor)
      : joined;

  const spellsOut = takes !== 'markup';
  const lines = isHtml
    ? htmlToText(marked, { spellsOut, marks: PLACE })
    : marked.replace(/\r\n?/g, '\n');
  const { text, offsets } = takePlacesOut(takes === 'one line' ? toOneLine(lines) : lines);
  const gaps = [...missing].map(([index, gap]) => ({ ...gap, offset: offsets.get(index) ?? 0 }));
  return {
    text,
    markup: isHtml && !spellsOut ? marked.replace(PLACE, '') : undefined,
    gaps: gaps.sort((a, b) => a.offset - b.offset),
    cursor: offsets.get(cursor),
  };
}

/** Whether a part is a `{{ cursor }}` that the context has no value for. */
export function isCursor(part: RenderedPart): boolean {
  return part.type === 'value' && !part.text && part.placeholder.expression === 'cursor';
}

/** The text cut at its gaps: each piece, and the gap that follows it. */
export function splitAtGaps({ text, gaps }: Filled): { text: string; gap?: Gap }[] {
  return [...gaps, undefined].map((gap, index) => ({
    text: text.slice(gaps[index - 1]?.offset, gap?.offset),
    gap,
  }));
}

/** The missing parts, by their index. */
function nameMissing(
  parts: readonly RenderedPart[],
  labels: Labels,
): Map<number, Omit<Gap, 'offset'>> {
  const labelOf = labellerFor(
    parts.flatMap((part) => (part.type === 'missing' ? part.paths : [])),
    labels,
  );
  const missing = new Map<number, Omit<Gap, 'offset'>>();
  parts.forEach((part, index) => {
    if (part.type !== 'missing') return;
    const { placeholder, paths } = part;
    missing.set(index, {
      placeholder,
      paths,
      label: paths.map(labelOf).join(', ') || placeholder.expression,
    });
  });
  return missing;
}

function takePlacesOut(marked: string): { text: string; offsets: Map<number, number> } {
  const offsets = new Map<number, number>();
  let removed = 0;
  const text = marked.replace(PLACE, (place, index: string, at: number) => {
    offsets.set(+index, at - removed);
    removed += place.length;
    return '';
  });
  return { text, offsets };
}

function toOneLine(text: string): string {
  const lines = text.split('\n');
  return lines.length > 1
    ? lines
        .map((line) => line.trim())
        .filter(Boolean)
        .join(' ')
    : text;
}
