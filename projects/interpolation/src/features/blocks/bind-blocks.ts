// Binds a tree that has blocks: compiles the expressions in each tag, and tells every node which
// variables are declared around it.

import { findUnknownPipe } from '../../check/find-errors';
import { replaceContent } from '../../check/suggestions';
import { addBinding, bindPlaceholder } from '../../compile/bind-snippet';
import { CompiledExpression } from '../../compile/expression-compiler';
import { Binding, BoundSnippet } from '../../compile/feature-api';
import { Grammar } from '../../compile/getter-builder';
import { Diagnostic, DiagnosticError } from '../../errors/diagnostic';
import { limitError } from '../../errors/limits';
import { Message, msg } from '../../errors/message';
import { LocalScope } from '../../names/local-scope';
import { formatTag } from '../../syntax/markers';
import { BlockNode, SnippetNode, Tag, TagArgument } from '../../syntax/syntax-tree';

const DOTTED_PATH = /^\p{L}\p{IDC}*(?:\.\p{IDC}+)+$/u;

/** The grammar for each type of expression in a tag. */
export type TagGrammars = Readonly<Record<TagArgument['type'], Grammar>>;

export function bindBlocks(snippet: BoundSnippet, grammars: TagGrammars): void {
  const bindNodes = (nodes: readonly SnippetNode[], locals: LocalScope | undefined): void => {
    for (const node of nodes) {
      if (node.type === 'block') bindBlock(node, locals);
      else if (node.type === 'tag') bindTag(node, locals, snippet, grammars);
      else if (node.type === 'placeholder')
        bindPlaceholder(snippet, node, snippet.compiler.compile(node.inner), locals);
    }
  };

  const bindBlock = ({ branches, endTag }: BlockNode, locals: LocalScope | undefined): void => {
    for (const { tag, children } of branches) {
      bindNodes(children, getScopeAfter(tag, bindTag(tag, locals, snippet, grammars)));
    }
    if (endTag) bindTag(endTag, locals, snippet, grammars);
  };

  bindNodes(snippet.tree.nodes, undefined);
}

/** Returns the variables that can be read after a tag, with the one that the tag declares. */
function getScopeAfter(
  { definition, argument }: Tag,
  { expressions: [value], error, locals: outer }: Binding,
): LocalScope | undefined {
  const variable = !error && definition?.argument?.getVariable?.(argument);
  if (!variable) return outer;
  const isLoop = !!definition?.isLoop;
  const path = value.paths[0] === value.source.normalize() ? value.paths[0] : undefined;
  return { variable, valuePath: path && (isLoop ? `${path}[]` : path), isLoop, outer };
}

function bindTag(
  tag: Tag,
  locals: LocalScope | undefined,
  snippet: BoundSnippet,
  grammars: TagGrammars,
): Binding {
  if (tag.error)
    return addBinding(snippet, tag, locals, [], addSuggestion(tag, tag.error, snippet));
  try {
    return addBinding(snippet, tag, locals, compileArgument(tag, snippet, grammars));
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return addBinding(snippet, tag, locals, [], error);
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
    const message = msg`This is a variable, not a tag. Write ${placeholder}.`;
    return { code: error.code, message, suggestion: editorMarkup?.inner ? undefined : placeholder };
  }
  const fixed = error.fixedExpression;
  return { ...error, suggestion: fixed && replaceContent(tag, fixed, config.delimiters) };
}

/** Compiles what follows a tag's name. Each expression in it goes through Angular's parser. */
function compileArgument(
  { name, argument, definition }: Tag,
  snippet: BoundSnippet,
  grammars: TagGrammars,
): CompiledExpression[] {
  const { limits } = snippet.config;
  if (argument.length > limits.maxExpressionLength) throw limitError('maxExpressionLength', limits);
  const expected = definition?.argument;
  if (!expected) {
    if (!argument) return [];
    throw new DiagnosticError('syntax', msg`Nothing may follow the word in ${formatTag(name)}.`);
  }
  const sources =
    argument && (expected.getExpressions ? expected.getExpressions(argument) : [argument]);
  if (!sources) {
    const example = formatTag(`${name} ${expected.example}`);
    throw new DiagnosticError('syntax', msg`This tag is not complete. Write it as in ${example}.`);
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
function rewordForTag({ code, message, reason, inTag }: DiagnosticError, source: string): Message {
  if (code === 'syntax' && source.includes('{{'))
    return msg`Inside a tag, write a name without braces.`;
  if (reason === 'assignment') return msg`To compare, write "==".`;
  if (reason === 'space' || reason === 'block') {
    return msg`This condition cannot be read. Use ==, !=, <, >, contains, and, or and not, and put text in quotes.`;
  }
  return inTag ?? message;
}
