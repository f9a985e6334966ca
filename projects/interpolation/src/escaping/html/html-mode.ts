import { InterpolationLimits } from '../../errors/limits';
import { msg } from '../../errors/message';
import { closeOpenEntity, decodeEntities, escapeHtml, escapeHtmlText } from '../../html/entities';
import { endsInTagOpening } from '../../html/tokenizer';
import { MarkerSyntax } from '../../syntax/markers';
import {
  DelimitedNode,
  SnippetToken,
  SyntaxTree,
  getDelimitedNodes,
  getTextNodes,
} from '../../syntax/syntax-tree';
import {
  ParseContext,
  SnippetParser,
  SyntaxConfig,
  TokenizeResult,
  buildSyntaxTree,
  tokenize,
} from '../../syntax/tokenize';
import { escapeWithinLimit } from '../escape-within-limit';
import { markAsUrl } from '../url/url-template';
import { HtmlPosition, UrlPosition, findPositions } from './html-positions';
import { extendAutoLinks } from './repair/auto-links';
import { decodePercent, findEncodedPlaceholders } from './repair/encoded-placeholders';
import { createHtmlMarkerSyntax, createHtmlReader } from './repair/html-markers';
import { moveTagsOut } from './repair/move-tags-out';

/** A placeholder or tag, and where a browser will find its value in the finished HTML. */
interface LocatedNode {
  readonly node: DelimitedNode;
  readonly offset: number;
  readonly position: HtmlPosition;
}

/**
 * Creates the parser for `escape: 'html'`. It first repairs what rich-text editors do to
 * placeholders. Then it finds their positions in the repaired markup, since a browser will get that.
 */
export function createHtmlParser(
  { delimiters, entities }: SyntaxConfig,
  plain: MarkerSyntax,
): SnippetParser {
  const finders = createHtmlMarkerSyntax(delimiters, plain);
  return (snippet, context) => {
    const { text, restoreRanges } = extendAutoLinks(snippet, delimiters);
    const markers = { ...finders, read: createHtmlReader(text, entities) };
    const tokens = addEncodedPlaceholders(text, tokenize(text, markers, context), markers, context);
    const tree = buildRepairedTree(text, tokens, markers, context.config);
    applyEscaping(tree, context);
    restoreRanges(tree);
    return tree;
  };
}

/** Adds the percent-encoded placeholders, such as `%7B%7Bid%7D%7D`, that stand in a URL. */
function addEncodedPlaceholders(
  text: string,
  plain: TokenizeResult,
  markers: MarkerSyntax,
  context: ParseContext,
): TokenizeResult {
  const encoded = new Set<SnippetToken>(findEncodedPlaceholders(text, plain.tokens, context));
  if (!encoded.size) return plain;
  const all = [...plain.tokens, ...encoded].sort((a, b) => a.start - b.start);
  const { located } = locate(
    buildRepairedTree(text, { ...plain, tokens: all }, markers, context.config),
  );
  const tokens = all.filter(
    (token, index) => !encoded.has(token) || located[index].position.kind === 'url',
  );
  return { ...plain, tokens };
}

/** Builds the tree, and moves the HTML tags that an editor left inside placeholders out of them. */
function buildRepairedTree(
  text: string,
  tokens: TokenizeResult,
  markers: MarkerSyntax,
  config: SyntaxConfig,
): SyntaxTree {
  const tree = buildSyntaxTree(text, tokens, markers, config);
  const nodes = getDelimitedNodes(tree);
  for (const node of nodes) {
    if (!/[<&]/.test(text.slice(node.start, node.end))) continue;
    const [before, after] = moveTagsOut(text, node);
    node.editorMarkup = { inner: text.slice(node.innerStart, node.innerEnd), before, after };
    node.textBefore.text += before;
    node.textAfter.text = after + node.textAfter.text;
  }
  config.blocks?.cleanUp(tree, true);
  for (const { textBefore } of nodes) textBefore.text = closeOpenEntity(textBefore.text);
  return tree;
}

/** Finds the position of each node. To do so, it reads `<a href="{{ url }}">` as `<a href="_">`. */
function locate(tree: SyntaxTree): { html: string; located: LocatedNode[] } {
  const html = getTextNodes(tree)
    .map(({ text }) => text)
    .join('_');
  const nodes = getDelimitedNodes(tree);
  let offset = -1;
  const offsets = nodes.map(({ textBefore }) => (offset += textBefore.text.length + 1));
  const located = findPositions(html, offsets).map((position, index) => ({
    node: nodes[index],
    offset: offsets[index],
    position,
  }));
  return { html, located };
}

function applyEscaping(tree: SyntaxTree, context: ParseContext): void {
  const { html, located } = locate(tree);
  const urls = new Map<UrlPosition, LocatedNode[]>();
  for (const each of located) {
    const { position } = each;
    if (position.kind !== 'url') escapeInPosition(each, context.config.limits);
    else if (urls.has(position)) urls.get(position)?.push(each);
    else urls.set(position, [each]);
  }
  for (const [position, inUrl] of urls) escapeInUrl(inUrl, position, html, context);
}

function escapeInPosition(
  { node, offset, position }: LocatedNode,
  limits: InterpolationLimits,
): void {
  node.position = position;
  if (position.kind === 'unsafe') {
    node.unsafePosition = position.where();
  } else if (position.kind !== 'attribute' && endsInTagOpening(node.textBefore.text)) {
    node.unsafePosition = msg`right after "<", where it could start a tag`;
  }
  if (node.type === 'tag') return;
  const escape = position.kind === 'text' ? escapeHtmlText : escapeHtml;
  // A browser drops a line break at the very start of a textarea, so one more is put before it.
  const startsTextarea = position.kind === 'textarea' && position.start === offset;
  node.escape = (value) =>
    (startsTextarea && /^[\r\n]/.test(value) ? '\n' : '') +
    escapeWithinLimit(value, escape, limits);
}

function escapeInUrl(
  inUrl: readonly LocatedNode[],
  position: UrlPosition,
  html: string,
  context: ParseContext,
): void {
  const nodes = inUrl.map(({ node }) => node);
  for (const node of nodes) {
    // In a query, browsers encode the spaces of `{{ id }}` but not its braces.
    if (node.type === 'placeholder' && node.inner.includes('%') && !context.parses(node.inner)) {
      node.inner = decodePercent(node.inner, context) ?? node.inner;
    }
  }
  const written = [
    html.slice(position.start, inUrl[0].offset),
    ...inUrl.map(({ offset }, index) =>
      html.slice(offset + 1, inUrl[index + 1]?.offset ?? position.end),
    ),
  ];
  const texts = written.map((text) => decodeEntities(text));
  markAsUrl(
    nodes,
    { written, texts, isImage: position.isImage, escape: escapeHtml },
    context.config.limits,
  );
}
