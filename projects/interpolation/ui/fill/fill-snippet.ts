import { InterpolationPlaceholder, RenderedPart, ɵtokenizeHtml } from 'ngx-snippet-interpolation';
import { Field, FieldContent } from '../field/field';
import { parseInertHtml } from '../field/html-sinks';
import { toGapMark } from '../gaps/gaps';
import { Labels } from '../labels';
import { htmlToText } from './html-to-text';

/** Captures the name of the attribute whose quoted value is still open at the end of a text. */
const OPEN_ATTRIBUTE = /([\w-]+)\s*=\s*(?:"[^"]*|'[^']*)$/;
/** Matches the path that an expression starts with. */
const FIRST_PATH = /(?<=^[( ]*)\p{L}[\p{IDC}.]*/u;

/** A place in a filled-in snippet where a value is missing. */
export interface Gap {
  readonly placeholder: InterpolationPlaceholder;
  readonly paths: readonly string[];
  /** A readable name for the missing value, such as "Refund amount". */
  readonly label: string;
  readonly offset: number;
}

/** A snippet, filled in for one kind of field. */
export interface FilledSnippet extends FieldContent {
  /** The gaps, in the order in which they appear in the text. */
  readonly gaps: readonly Gap[];
  /** The offset of the first `{{ cursor }}` in the text, if there is one. */
  readonly cursor: number | undefined;
}

/** Says how rendered parts are converted to content for a field. */
export interface FillOptions {
  /** Whether the snippet is HTML. */
  readonly isHtml: boolean;
  readonly accepts: Field['accepts'];
  /** Whether each gap gets a visible mark, such as `⟦Refund amount⟧`. */
  readonly hasMarks: boolean;
  /**
   * The paths that are arguments of pipes and have no value. Without `code`, `total | currency:code`
   * prints only a gap mark, because the default currency could be wrong.
   */
  readonly missingArguments: readonly (string | undefined)[];
  readonly brokenLink: Labels['brokenLink'];
  /** Returns a function that gives each of the missing paths its label. */
  readonly createLabeller: (paths: readonly string[]) => (path: string) => string;
}

/**
 * Joins a snippet's rendered parts into content that a field accepts.
 *
 * Converting HTML to text, or several lines to one, shifts all offsets. So each gap and the cursor
 * get a position marker first. The markers move with the text, and are removed at the end.
 */
export function toFilledSnippet(
  parts: readonly RenderedPart[],
  options: FillOptions,
): FilledSnippet {
  const { isHtml, accepts, hasMarks } = options;
  const missing = describeMissingParts(parts, options);
  const cursor = parts.findIndex(isCursor);
  const attributes = isHtml && hasMarks ? findPartsInAttributes(parts) : undefined;
  const markFor = (index: number): string => {
    const label = hasMarks && missing.get(index)?.label;
    const isInLink = ['href', 'src'].includes(attributes?.get(parts[index]) ?? '');
    return label ? toGapMark(isInLink ? options.brokenLink(label) : label) : '';
  };
  const joined = parts
    .map((part, index) => {
      if (index !== cursor && !missing.has(index)) return part.text;
      const text = lacksArgument(part, options) ? '' : part.text;
      return text + positionMarker(index) + (isHtml ? '' : markFor(index));
    })
    .join('');
  const needsEditing = cursor >= 0 || (hasMarks && missing.size) || /<[ou]l/i.test(joined);
  const marked = isHtml && needsEditing ? editHtml(joined, markFor, cursor) : joined;

  const isPlainText = accepts !== 'markup';
  const lines = isHtml
    ? htmlToText(marked, { addsBulletsAndUrls: isPlainText, positionMarkers: POSITION_MARKER })
    : marked.replace(/\r\n?/g, '\n');
  const { text, offsets } = extractPositions(accepts === 'one line' ? toOneLine(lines) : lines);
  const gaps = [...missing].map(([index, gap]) => ({ ...gap, offset: offsets.get(index) ?? 0 }));
  return {
    text,
    markup: isHtml && !isPlainText ? marked.replace(POSITION_MARKER, '') : undefined,
    gaps: gaps.sort((a, b) => a.offset - b.offset),
    cursor: offsets.get(cursor),
  };
}

/** Whether a part is a `{{ cursor }}` that the context has no value for. */
export function isCursor(part: RenderedPart): boolean {
  return part.type === 'value' && !part.text && part.placeholder.expression === 'cursor';
}

/** Splits the text at its gaps. Each entry is a piece of text and the gap that follows it. */
export function splitAtGaps({ text, gaps }: FilledSnippet): { text: string; gap?: Gap }[] {
  return [...gaps, undefined].map((gap, index) => ({
    text: text.slice(gaps[index - 1]?.offset, gap?.offset),
    gap,
  }));
}

/** Describes each missing part. The keys are indexes into `parts`. */
function describeMissingParts(
  parts: readonly RenderedPart[],
  options: FillOptions,
): Map<number, Omit<Gap, 'offset'>> {
  const getLabel = options.createLabeller(
    parts.flatMap((part) => (part.type === 'missing' ? part.paths : [])),
  );
  const missing = new Map<number, Omit<Gap, 'offset'>>();
  parts.forEach((part, index) => {
    if (part.type !== 'missing') return;
    const { placeholder, paths } = part;
    // The gap of `{{ total | currency:code }}` is the whole amount, so its label names both paths.
    const input = (lacksArgument(part, options) && FIRST_PATH.exec(placeholder.expression)) || [];
    const label = [...new Set([...input, ...paths])].map(getLabel).join(', ');
    missing.set(index, { placeholder, paths, label: label || placeholder.expression });
  });
  return missing;
}

function lacksArgument(part: RenderedPart, { missingArguments }: FillOptions): boolean {
  const isPiped = part.type === 'missing' && part.placeholder.expression.includes('|');
  return isPiped && part.paths.some((path) => missingArguments.includes(path));
}

/** Removes the position markers, and returns the offset of each one by the index of its part. */
function extractPositions(marked: string): { text: string; offsets: Map<number, number> } {
  const offsets = new Map<number, number>();
  let removed = 0;
  const text = marked.replace(POSITION_MARKER, (marker, index: string, at: number) => {
    offsets.set(+index, at - removed);
    removed += marker.length;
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

/**
 * Matches a position marker: a part's index between two Unicode noncharacters, which are reserved
 * for internal use and do not occur in normal text.
 */
const POSITION_MARKER = /\ufdd0(\d+)\ufdd1/g;

function positionMarker(index: number): string {
  return `\ufdd0${index}\ufdd1`;
}

/**
 * Writes each gap's mark after its position marker, as text. A mark inside an attribute would be
 * invisible, so it goes after that element instead. A list without content is removed, because an
 * editor would give it an empty item. The markup is parsed in an inert document.
 */
function editHtml(markup: string, markFor: (index: number) => string, cursor: number): string {
  const body = parseInertHtml(`<body>${markup}`);
  for (const element of body.querySelectorAll('*')) {
    const markers = [...element.attributes].flatMap(
      ({ value }) => value.match(POSITION_MARKER) ?? [],
    );
    if (markers.length) element.after(markers.join(''));
  }
  for (const list of body.querySelectorAll('ul, ol')) {
    if (!list.textContent.trim() && !list.querySelector('img')) list.remove();
  }
  const texts = body.ownerDocument.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode as Text;
    text.data = text.data.replace(
      POSITION_MARKER,
      (marker, index: string) => marker + markFor(+index),
    );
    if (text.data.includes(positionMarker(cursor))) keepSpaceForCaret(text, positionMarker(cursor));
  }
  // A marker that was copied out of an attribute now occurs twice. Trusted Types forbid writing to
  // attributes such as `onclick`, so the first occurrence is removed from the serialized HTML.
  const html = body.innerHTML;
  return html.replace(POSITION_MARKER, (marker, _, at: number) =>
    html.includes(marker, at + 1) ? '' : marker,
  );
}

/** Keeps HTML from collapsing the space before the caret, or the caret's empty line. */
function keepSpaceForCaret(text: Text, marker: string): void {
  text.data = text.data.replace(new RegExp(` (?=${marker}(?: |$))`), '\u00a0');
  if (text.data === marker && text.parentElement?.matches('p, div, li') && !text.nextSibling)
    text.after(text.ownerDocument.createElement('br'));
}

/** Returns the missing parts of an HTML result that are in an attribute, each with its name. */
export function findPartsInAttributes(parts: readonly RenderedPart[]): Map<RenderedPart, string> {
  const found = new Map<RenderedPart, string>();
  const tokens = [...ɵtokenizeHtml(parts.map(({ text }) => text).join(''))];
  let [offset, index] = [0, 0];
  for (const part of parts) {
    while (index < tokens.length && tokens[index].end <= offset) index++;
    const token = tokens.at(index);
    if (part.type === 'missing' && token?.type === 'startTag' && token.start < offset) {
      const [, name = ''] = OPEN_ATTRIBUTE.exec(token.source.slice(0, offset - token.start)) ?? [];
      found.set(part, name.toLowerCase());
    }
    offset += part.text.length;
  }
  return found;
}
