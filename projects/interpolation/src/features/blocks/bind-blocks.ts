// Binds a tree that has blocks: compiles the expressions in each tag, and tells every node which
// loop it stands in.

import { findUnknownPipe } from '../../check/find-errors';
import { replaceContent } from '../../check/suggestions';
import {
  Binding,
  BoundSnippet,
  LoopScope,
  addBinding,
  bindPlaceholder,
} from '../../compile/bind-snippet';
import { CompiledExpression } from '../../compile/expression-compiler';
import { Grammar } from '../../compile/getter-builder';
import { Diagnostic, DiagnosticError } from '../../errors/diagnostic';
import { limitError } from '../../errors/limits';
import { BlockNode, SnippetNode, Tag } from '../../syntax/syntax-tree';
import { BLOCKS, getTagArgument } from './tags/all-blocks';
import { TagArgument } from './tags/block-definition';
import { formatTag } from './tokenize-tag';

const DOTTED_PATH = /^\p{L}\p{IDC}*(?:\.\p{IDC}+)+$/u;
/** Matches the word in `This placeholder is empty`, but not in a name that a message quotes. */
const PLACEHOLDER_AS_NOUN = /(?<=\b(?:[Aa]|This) )placeholder\b/;

/** The grammar for each type of expression in a tag. */
export type TagGrammars = Readonly<Record<TagArgument['type'], Grammar>>;

export function bindBlocks(snippet: BoundSnippet, grammars: TagGrammars): void {
  const bindNodes = (nodes: readonly SnippetNode[], loop: LoopScope | undefined): void => {
    for (const node of nodes) {
      if (node.type === 'placeholder') bindPlaceholder(snippet, node, loop);
      else if (node.type === 'invalid') bindTag(node.tag, loop, snippet, grammars);
      else if (node.type !== 'text') bindBlock(node, loop);
    }
  };

  const bindBlock = ({ type, branches, endTag }: BlockNode, loop: LoopScope | undefined): void => {
    branches.forEach(({ tag, children }, index) => {
      const binding = bindTag(tag, loop, snippet, grammars);
      const hasOwnScope = index === 0 && !binding.error;
      bindNodes(children, (hasOwnScope && BLOCKS[type].createScope?.(binding)) || loop);
    });
    if (endTag) bindTag(endTag, loop, snippet, grammars);
  };

  bindNodes(snippet.tree.nodes, undefined);
}

function bindTag(
  tag: Tag,
  loop: LoopScope | undefined,
  snippet: BoundSnippet,
  grammars: TagGrammars,
): Binding {
  if (tag.error) return addBinding(snippet, tag, loop, [], addSuggestion(tag, tag.error, snippet));
  try {
    return addBinding(snippet, tag, loop, compileArgument(tag, snippet, grammars));
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return addBinding(snippet, tag, loop, [], error);
  }
}

/** Suggests the tag that was probably meant, or a placeholder for `{% customer.name %}`. */
function addSuggestion(
  tag: Tag,
  error: Diagnostic,
  { config, variables }: BoundSnippet,
): Diagnostic {
  const { content, editorMarkup } = tag;
  if (error.code === 'unsupported' && (variables?.lists(content) || DOTTED_PATH.test(content))) {
    const placeholder = config.delimiters.join(` ${content} `);
    const message = `This is a variable, not a tag. Write ${placeholder}.`;
    return { code: error.code, message, suggestion: editorMarkup?.inner ? undefined : placeholder };
  }
  const fixed = error.fixedExpression;
  return { ...error, suggestion: fixed && replaceContent(tag, fixed, config.delimiters) };
}

/** Compiles what follows a tag's name. Each expression in it goes through Angular's parser. */
function compileArgument(
  { name, argument }: Tag,
  snippet: BoundSnippet,
  grammars: TagGrammars,
): CompiledExpression[] {
  const { limits } = snippet.config;
  if (argument.length > limits.maxExpressionLength) throw limitError('maxExpressionLength', limits);
  const expected = getTagArgument(name);
  if (!expected) {
    if (!argument) return [];
    throw new DiagnosticError('syntax', `Nothing may follow the word in ${formatTag(name)}.`);
  }
  const sources = argument && (expected.split ? expected.split(argument) : [argument]);
  if (!sources) {
    const example = formatTag(`${name} ${expected.example}`);
    throw new DiagnosticError('syntax', `This tag is not complete. Write it as in ${example}.`);
  }
  const grammar = grammars[expected.type];
  return sources.map((source) => {
    const result = snippet.compiler.compile(source, grammar);
    if (!(result instanceof DiagnosticError)) return result;
    const error = findUnknownPipe(source, result, snippet, grammar) ?? result;
    throw new DiagnosticError(error.code, rewordForTag(error, source));
  });
}

/** The errors of expressions are worded for placeholders. */
function rewordForTag({ code, message, reason }: DiagnosticError, source: string): string {
  if (code === 'syntax' && source.includes('{{'))
    return 'Inside a tag, write a name without braces.';
  if (reason === 'assignment') return 'To compare, write "==".';
  if (reason === 'space' || reason === 'block') {
    return 'This condition cannot be read. Use ==, !=, <, >, contains, and, or and not, and put text in quotes.';
  }
  return message.replace(PLACEHOLDER_AS_NOUN, 'tag');
}
