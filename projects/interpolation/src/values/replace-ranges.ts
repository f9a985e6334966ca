import { SourceRange } from '../errors/diagnostic';

/** Replaces ranges of a text, which must be in its order and must not overlap. */
export function replaceRanges<Range extends SourceRange>(
  text: string,
  ranges: Iterable<Range>,
  replace: (range: Range) => string,
): string {
  let result = '';
  let offset = 0;
  for (const range of ranges) {
    result += text.slice(offset, range.start) + replace(range);
    offset = range.end;
  }
  return result + text.slice(offset);
}
