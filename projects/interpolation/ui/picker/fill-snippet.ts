import { InterpolationPlaceholder, RenderedPart } from 'ngx-snippet-interpolation';
import { Content, Field } from '../field/field';
import { htmlToText } from './html-to-text';

/** Where a value is missing in a filled-in text. */
export interface Gap {
  readonly placeholder: InterpolationPlaceholder;
  readonly paths: readonly string[];
  readonly offset: number;
}

/** A snippet, filled in for one kind of field. */
export interface Filled extends Content {
  /** In the order of the text. */
  readonly gaps: readonly Gap[];
}

/** A gap's number between two noncharacters, which carries its place through the conversions. */
const MARK = /\ufdd0(\d+)\ufdd1/g;

/** Joins the parts of a snippet, which are markup or text, to what a field takes. */
export function toFilled(
  parts: readonly RenderedPart[],
  isHtml: boolean,
  takes: Field['takes'],
): Filled {
  const marked = parts
    .map((part, index) => part.text + (part.type === 'missing' ? `\ufdd0${index}\ufdd1` : ''))
    .join('');
  const spellsOut = takes !== 'markup';
  const lines = isHtml
    ? htmlToText(marked, { spellsOut, marks: MARK })
    : marked.replace(/\r\n?/g, '\n');

  const offsets = new Map<number, number>();
  let removed = 0;
  const text = (takes === 'one line' ? toOneLine(lines) : lines).replace(
    MARK,
    (mark, index: string, at: number) => {
      offsets.set(+index, at - removed);
      removed += mark.length;
      return '';
    },
  );
  const gaps = parts.flatMap((part, index) =>
    part.type === 'missing'
      ? { placeholder: part.placeholder, paths: part.paths, offset: offsets.get(index) ?? 0 }
      : [],
  );
  const markup = isHtml && !spellsOut ? parts.map((part) => part.text).join('') : undefined;
  return { text, markup, gaps: gaps.sort((a, b) => a.offset - b.offset) };
}

/** The text cut at its gaps: each piece, and the gap that follows it. */
export function splitAtGaps({ text, gaps }: Filled): { text: string; gap?: Gap }[] {
  return [...gaps, undefined].map((gap, index) => ({
    text: text.slice(gaps[index - 1]?.offset, gap?.offset),
    gap,
  }));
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
