import { CompiledExpression } from '../../compile/compiled-expression';
import { ExpressionCompiler } from '../../compile/expression-compiler';
import { InterpolationConfig } from '../../compile/interpolation-config';
import { Snippet } from '../../compile/read-snippet';
import { Refusal } from '../../errors/refusal';
import { EDITOR_TAG } from '../../escaping/html/mending/html-notation';
import { dropTypedLinks } from '../../escaping/html/mending/typed-links';
import { Placeholder } from '../../syntax/placeholder';
import { isBlank } from '../../values/spaces';
import { findUnknownKeys } from '../expressions/find-unknown-keys';
import { CompiledTag, compileTag } from './compile-tag';
import { suggestTag } from './handlebars';
import { findMisplacedTags } from './layout/judge-places';
import { Names } from './loop-variables';
import { FORLOOP_PATHS } from './read-in-blocks';
import { Block, Mistake, matchTags, opensBlock } from './tags/match-tags';
import { Tag, isTag, shown } from './tags/tag';

type Result = CompiledTag | Refusal;

/** Compiles a snippet's tags in place of the empty expressions that they had, and judges its blocks. */
export function readBlocks(snippet: Snippet, tagCompiler: ExpressionCompiler): Result[] {
  const { layout } = snippet;
  const { config } = tagCompiler;
  const { blocks, mistakes } = matchTags(layout.placeholders, config.limits);
  const misplaced = findMisplacedTags(layout, blocks);

  const results = layout.placeholders.map((found, index): Result => {
    const expression = snippet.expressions[index];
    if (!isTag(found))
      return expression instanceof Refusal ? suggestTag(found, expression) : expression;
    spellAsTag(found, config);
    const mistake = mistakes.get(found);
    if (mistake) return toRefusal(found, mistake, config);
    const tag = compileTag(found, tagCompiler);
    // A tag's strings are only compared, so a link that an editor made in one does no harm.
    const innerMarkup = found.innerMarkup && dropTypedLinks(found.innerMarkup);
    const judged = config.judgeMarkup?.({ ...found, innerMarkup }, tag) ?? tag;
    if (judged instanceof Refusal) return judged;
    return misplaced.get(found) ?? refuseBeforeWhen(snippet, index) ?? judged;
  });
  hideComments(blocks);
  return resolveNames(layout.placeholders, results, config.variables);
}

/** Makes a suggestion for a tag come out as a tag, with its dashes. */
function spellAsTag(tag: Tag, { delimiters: [open, close] }: InterpolationConfig): void {
  const { markup = String, trimsBefore, trimsAfter } = tag;
  tag.markup = (placeholder) => {
    const content = placeholder.slice(open.length, -close.length);
    return markup(`{%${trimsBefore ? '-' : ''} ${content} ${trimsAfter ? '-' : ''}%}`);
  };
}

function toRefusal(tag: Tag, { refusal, remedy }: Mistake, config: InterpolationConfig): Refusal {
  const suggestion = remedy && tag.markup?.(config.delimiters.join(remedy));
  return new Refusal(refusal.code, refusal.message, suggestion);
}

/** Between `case` and its first `when`, white space goes and an editor's markup stays. */
function refuseBeforeWhen({ layout }: Snippet, index: number): Refusal | undefined {
  const { placeholders, texts } = layout;
  const [tag, next] = placeholders.slice(index, index + 2);
  if ((tag as Tag).name !== 'case') return undefined;
  const text = texts[index + 1];
  const visible = tag.place ? text.replace(EDITOR_TAG, '').replaceAll('&nbsp;', '') : text;
  if (isBlank(text)) texts[index + 1] = '';
  if (isBlank(visible) && isTag(next) && /^(?:when|else|endcase|comment)$/.test(next.name))
    return undefined;
  return new Refusal(
    'syntax',
    `Nothing may stand between this tag and its first ${shown('when')}.`,
  );
}

/** A comment's span takes in its text, so that `check` does not warn of what nobody is sent. */
function hideComments(blocks: readonly Block[]): void {
  for (const [first, last] of blocks) {
    if (first.name === 'comment' && last) Object.assign(first, { end: last.start });
  }
}

/** Gives each expression the names of the loops around it. */
function resolveNames(
  found: readonly Placeholder[],
  results: readonly Result[],
  variables: readonly string[] | undefined,
): Result[] {
  let names = new Names(variables && Array.from(variables, String));
  /** The names outside each open block. */
  const outside: Names[] = [];
  return results.map((result, index) => {
    const each = found[index];
    const name = isTag(each) ? each.name : '';
    if (name.startsWith('end')) names = outside.pop() ?? names;
    else if (name === 'else') names = outside.at(-1) ?? names;
    const resolved = result instanceof Refusal ? result : withNames(result, names);
    if (opensBlock(name)) outside.push(names);
    if (!(result instanceof Refusal) && result.loop) names = names.inside(result.loop);
    return resolved;
  });
}

function withNames(expression: CompiledExpression, names: Names): Result {
  const unknown = names.findUnknownOfLoop(expression.paths);
  if (unknown) {
    return new Refusal('unsupported', `There is no "${unknown}". Use ${FORLOOP_PATHS.join(', ')}.`);
  }
  const { variables } = names;
  if (!variables)
    return { ...expression, paths: expression.paths.flatMap((path) => names.resolve(path)) };
  // Only here are the loops known, so the paths are checked here, and none is left for later.
  const findings = [...(expression.findings ?? []), ...findUnknownKeys(expression, variables)];
  return { ...expression, findings, paths: [] };
}
