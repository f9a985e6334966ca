// Finds where the paths of an expression are written. The AST says which paths are read, but its
// offsets refer to the expression as it was rewritten for Angular's parser.

import { SourceRange } from '../errors/diagnostic';
import { splitAtQuotes } from './quotes';

/** A dotted path in the text of an expression. For `a?.b`, the path is `a.b`. */
export interface WrittenPath extends SourceRange {
  readonly path: string;
  /** The path with any indexes that follow, and where that ends: `items[0].name` for `items`. */
  readonly withIndexes: { readonly path: string; readonly end: number };
}

const DOTTED_NAMES = /(?<![\p{IDC}$.])[\p{IDC}$]+(?:\s*[?!]?\.\s*[\p{IDC}$]+)*/gu;
const INDEXES_AND_NAMES = /(?:\[\d+\]|\??\.[\p{IDC}$]+)*/uy;
const IGNORED_IN_PATH = /[\s?!]/g;

/** Returns every dotted path outside quotes, except for the names of pipes. Words count too. */
export function findWrittenPaths(expression: string): WrittenPath[] {
  const paths: WrittenPath[] = [];
  let offset = 0;
  splitAtQuotes(expression).forEach((piece, pieceIndex) => {
    const isString = pieceIndex % 2 === 1;
    let previousEnd = 0;
    for (const { 0: written, index } of isString ? [] : piece.matchAll(DOTTED_NAMES)) {
      const isPipeName = endsWithPipeBar(piece.slice(previousEnd, index));
      previousEnd = index + written.length;
      if (isPipeName) continue;
      INDEXES_AND_NAMES.lastIndex = previousEnd;
      const [indexes] = INDEXES_AND_NAMES.exec(piece) as RegExpExecArray;
      const end = offset + previousEnd;
      const withIndexes = { path: normalizePath(written + indexes), end: end + indexes.length };
      paths.push({ path: normalizePath(written), start: offset + index, end, withIndexes });
    }
    offset += piece.length;
  });
  return paths;
}

/** Whether code ends with the `|` before the name of a pipe, and not with `||`. */
export function endsWithPipeBar(code: string): boolean {
  const trimmed = code.trimEnd();
  return trimmed.endsWith('|') && !trimmed.endsWith('||');
}

function normalizePath(written: string): string {
  return written.replace(IGNORED_IN_PATH, '').normalize();
}
