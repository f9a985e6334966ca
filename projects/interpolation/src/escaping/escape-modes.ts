// The values of the `escape` option. A mode parses a snippet, and notes on each placeholder how
// its value has to be escaped.

import { InterpolationLimits } from '../errors/limits';
import { createPlainMarkerSyntax } from '../syntax/markers';
import { SyntaxTree, getDelimitedNodes, getTextNodes } from '../syntax/syntax-tree';
import { SnippetParser, SyntaxConfig, buildSyntaxTree, tokenize } from '../syntax/tokenize';
import { createHtmlParser } from './html/html-mode';
import { markAsUrl } from './url/url-template';

export const ESCAPE_MODES = ['none', 'single-line', 'url', 'html'] as const;

export type EscapeMode = (typeof ESCAPE_MODES)[number];

const LINE_BREAKS_AND_CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029]+/g;

/** Creates the parser of each escape mode for one service. */
export function createSnippetParsers(config: SyntaxConfig): Record<EscapeMode, SnippetParser> {
  const markers = createPlainMarkerSyntax(config.delimiters);
  const parsePlainText: SnippetParser = (text, context) => {
    const tree = buildSyntaxTree(text, tokenize(text, markers, context), markers, config);
    config.blocks?.cleanUp(tree, false);
    return tree;
  };
  return {
    none: parsePlainText,
    'single-line': (text, context) => escapeAsOneLine(parsePlainText(text, context)),
    url: (text, context) => escapeAsUrl(parsePlainText(text, context), config.limits),
    html: createHtmlParser(config, markers),
  };
}

function escapeAsOneLine(tree: SyntaxTree): SyntaxTree {
  for (const node of getDelimitedNodes(tree)) {
    if (node.type === 'placeholder') node.escape = toOneLine;
  }
  return tree;
}

function toOneLine(value: string): string {
  return value.replace(LINE_BREAKS_AND_CONTROLS, ' ');
}

/** The whole snippet is one URL. */
function escapeAsUrl(tree: SyntaxTree, limits: InterpolationLimits): SyntaxTree {
  const nodes = getDelimitedNodes(tree);
  const texts = getTextNodes(tree).map(({ text }) => text);
  if (nodes.length)
    markAsUrl(nodes, { written: texts, texts, isImage: false, escape: String }, limits);
  return tree;
}
