import { CheckRule } from '../../compile/feature-api';
import { warn } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { removeAutoLinks } from '../../escaping/html/repair/auto-links';
import { isBlockElement } from '../../html/elements';
import { Entities, decodeEntities } from '../../html/entities';
import {
  HtmlToken,
  findEditorTags,
  replaceEditorTags,
  tokenizeAttributes,
} from '../../html/tokenizer';
import { splitAtQuotes } from '../../syntax/quotes';
import { DelimitedNode } from '../../syntax/syntax-tree';

// HTML tags have quotes of their own. So before an expression is split at its quotes, each tag is
// replaced with one of these private-use characters, which tells what kind of tag it was.
/** A link, an image, a line break, or a block such as a paragraph. */
const STRUCTURE = '\ue000';
const ITALICS = '\ue001';
const OTHER_FORMATTING = '\ue002';

/** The elements that an author may type into a string as text, as in `'<b>yes</b>'`. */
const COMMONLY_TYPED_ELEMENTS = ['a', 'b', 'i', 'u', 'em', 'strong', 'br'];

/** Reports markup that an editor has left inside an expression, where it changes the meaning. */
export const editorMarkupRule: CheckRule = {
  findError({ node, error }, { config }) {
    if ((node.type === 'tag' && node.error) || (error && error.code !== 'syntax')) return undefined;
    const { code, strings } = splitEditorMarkup(node, config.entities);
    if (error && code.includes(ITALICS)) {
      const message = msg`This placeholder cannot be read, and part of it is in italics. If the editor made those of a "*", undo that or write "×".`;
      return { code: 'syntax', message };
    }
    if (error || !strings.includes(STRUCTURE)) return undefined;
    return {
      code: 'unsupported',
      message: msg`A link, image or line break cannot stand inside quotes, since it would show whichever text is chosen. Move it out of the placeholder.`,
    };
  },

  binding({ node }, { config }) {
    if (!containsFormatting(splitEditorMarkup(node, config.entities).strings)) return undefined;
    const message = msg`Formatting inside quotes is not kept there. Format the whole placeholder.`;
    return warn(message);
  },
};

/**
 * Returns the text outside a node's quotes and the text inside them, with one character for each
 * HTML tag. For `a | default:'<br>b'`, the strings are `'`, `STRUCTURE` and `b'`, joined.
 */
function splitEditorMarkup(
  node: DelimitedNode,
  entities: Entities | undefined,
): { code: string; strings: string } {
  const inner = node.editorMarkup?.inner;
  if (!inner) return { code: '', strings: '' };
  // The strings in a block's tag are compared and never printed, so an auto-link does no harm there.
  const markup = node.type === 'tag' ? removeAutoLinks(inner) : inner;
  const pieces = splitAtQuotes(decodeEntities(replaceEditorTags(markup, classifyTag), entities));
  return {
    code: pieces.filter((_, index) => index % 2 === 0).join(),
    strings: pieces.filter((_, index) => index % 2 === 1).join(),
  };
}

function classifyTag(tag: HtmlToken): string {
  const { type, name } = tag;
  if (isBlockElement(name) || ['a', 'img', 'br', 'hr'].includes(name)) return STRUCTURE;
  if (name === 'em' || name === 'i') return ITALICS;
  // Editors insert comments and spans without a style, which nobody sees.
  const isInvisible = type === 'comment' || (name === 'span' && !hasStyle(tag));
  return isInvisible ? '' : OTHER_FORMATTING;
}

function hasStyle(tag: HtmlToken): boolean {
  return [...tokenizeAttributes(tag)].some(({ name }) => name === 'style');
}

function containsFormatting(strings: string): boolean {
  if (strings.includes(ITALICS) || strings.includes(OTHER_FORMATTING)) return true;
  // A tag that is left here was stored as `&lt;b&gt;`, so the author typed it.
  for (const { name } of findEditorTags(strings)) {
    if (COMMONLY_TYPED_ELEMENTS.includes(name)) return true;
  }
  return false;
}
