// Pipes and expressions both have quoted strings. This is what can go wrong with them.

import { CheckRule } from '../../compile/check-rule';
import { ServiceConfig } from '../../compile/service-config';
import { EDITOR_TAG } from '../../escaping/html/mending/html-notation';
import { dropTypedLinks } from '../../escaping/html/mending/typed-links';
import { Entities, decodeEntities } from '../../html/entities';
import { findOpenQuote, splitAtQuotes } from '../../syntax/quotes';
import { DelimitedNode } from '../../syntax/syntax-tree';
import { extendPastString } from './extend-past-string';
import { suspiciousLiteralRule } from './literals';
import { createTypographicEntities, normalizeOperators } from './typography';

/** Private-use characters, which stand for tags while the strings are told from the code. */
const [STRUCTURE, FORMATTING, ITALICS] = ['\ue000', '\ue001', '\ue002'];
const STRUCTURE_TAG = /^<\/?(?:a|img|[bh]r|p|div|h\d|li|[ou]l|t[dhr]|table|pre|blockquote)\b/i;
const ITALICS_TAG = /^<\/?(?:em|i)\b/i;
const FORMATTED_TEXT = /[\ue001\ue002]|<\/?(?:a|b|i|u|em|strong|br)\b[^<>]*>/i;

/** Adds what a service needs once its expressions can hold quoted strings and operators. */
export function allowStrings(config: ServiceConfig): void {
  config.grammar.rewrite = normalizeOperators;
  config.extendPastString = extendPastString;
  config.entities ??= createTypographicEntities();
  config.checkRules.add(suspiciousLiteralRule).add(editorMarkupRule);
  config.repairs.add(closeString);
}

/** Reports markup that an editor has left inside an expression, where it changes the meaning. */
const editorMarkupRule: CheckRule = {
  findError({ node, error }, { config }) {
    if ((node.type === 'tag' && node.error) || (error && error.code !== 'syntax')) return undefined;
    const { code, strings } = splitEditorMarkup(node, config.entities);
    if (error && code.includes(ITALICS)) {
      const message = `This placeholder cannot be read, and part of it is in italics. If the editor made those of a "*", undo that or write "×".`;
      return { code: 'syntax', message };
    }
    if (error || !strings.includes(STRUCTURE)) return undefined;
    return {
      code: 'unsupported',
      message:
        'A link, image or line break cannot stand inside quotes, since it would show whichever text is chosen. Move it out of the placeholder.',
    };
  },

  binding({ node }, { config }) {
    if (!FORMATTED_TEXT.test(splitEditorMarkup(node, config.entities).strings)) return undefined;
    const message = 'Formatting inside quotes is not kept there. Format the whole placeholder.';
    return { code: 'suspicious', message };
  },
};

/** Returns what stands outside and inside a node's quotes, with one character for each HTML tag. */
function splitEditorMarkup(
  node: DelimitedNode,
  entities: Entities | undefined,
): { code: string; strings: string } {
  const inner = node.editorMarkup?.inner;
  if (!inner) return { code: '', strings: '' };
  // A tag's strings are only compared, so a link that an editor made in one does no harm.
  const markup = node.type === 'tag' ? dropTypedLinks(inner) : inner;
  const pieces = splitAtQuotes(decodeEntities(markup.replace(EDITOR_TAG, markTag), entities));
  return {
    code: pieces.filter((_, index) => index % 2 === 0).join(),
    strings: pieces.filter((_, index) => index % 2 === 1).join(),
  };
}

function markTag(tag: string): string {
  if (STRUCTURE_TAG.test(tag)) return STRUCTURE;
  if (ITALICS_TAG.test(tag)) return ITALICS;
  // Editors scatter comments and spans, which nobody sees.
  return /^<(?:!|\/span|span(?![^>]*style))/i.test(tag) ? '' : FORMATTING;
}

/** An open string runs to the end, where a quote of the wrong kind may stand, unless a pipe follows. */
function closeString(expression: string): string[] {
  const quote = findOpenQuote(expression);
  const isLast = quote && !expression.split(quote).pop()?.includes('|');
  return isLast ? [expression.replace(/['"’”]?$/, quote)] : [];
}
