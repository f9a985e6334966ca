import { findUnknownPaths } from '../../check/find-unknown-paths';
import { Variables } from '../../check/variables';
import { CompiledExpression } from '../../compile/expression-compiler';
import { Snippet } from '../../compile/read-snippet';
import { ServiceConfig } from '../../compile/service-config';
import { DiagnosticError } from '../../errors/diagnostic';
import { EDITOR_TAG } from '../../escaping/html/mending/html-notation';
import { dropTypedLinks } from '../../escaping/html/mending/typed-links';
import { Layout } from '../../escaping/layout';
import { Placeholder } from '../../syntax/placeholder';
import { isBlank } from '../../values/spaces';
import { judgeMarkup } from '../expressions/strings';
import { CompiledTag, TagCompilers, compileTag } from './compile-tag';
import { explainHandlebars, explainThis } from './handlebars';
import { findBreaches, findMisplacedTags } from './layout/judge-places';
import { Names } from './loop-variables';
import { FORLOOP_PATHS } from './read-in-blocks';
import { Mistake, matchTags, opensBlock } from './tags/match-tags';
import { Tag, isTag, shown } from './tags/tag';

type Result = CompiledTag | DiagnosticError;

const DOTTED_PATH = /^\p{L}\p{IDC}*(?:\.\p{IDC}+)+$/u;

/** A snippet with its tags compiled in place of the empty expressions that they had, and its blocks judged. */
export function readBlocks(given: Snippet, compilers: TagCompilers): Snippet {
  const { isChecking, check } = given.compiler;
  const config = { ...given.compiler.config, variables: check?.variables };
  const placeholders = given.layout.placeholders.map((found, index, all) =>
    isTag(found) ? asRead(found, all[index + 1], config) : found,
  );
  const layout = { ...given.layout, placeholders };
  const { blocks, mistakes } = matchTags(placeholders, config.limits);
  const misplaced = findMisplacedTags(layout, blocks);
  const breaches = isChecking && !mistakes.size ? findBreaches(layout, blocks) : undefined;

  const results = placeholders.map((found, index): Result => {
    const expression = given.expressions[index];
    if (!isTag(found)) {
      if (!(expression instanceof DiagnosticError)) return expression;
      return explainHandlebars(found, expression, placeholders[index + 1]);
    }
    const mistake = mistakes.get(found);
    if (mistake) return toRefusal(found, mistake, config);
    const tag = compileTag(found, compilers);
    // A tag's strings are only compared, so a link that an editor made in one does no harm.
    const innerMarkup = found.innerMarkup && dropTypedLinks(found.innerMarkup);
    const judged = judgeMarkup(innerMarkup, tag, config.entities) ?? tag;
    if (judged instanceof DiagnosticError) return judged;
    const breach = breaches?.get(found);
    const warned = breach ? { ...judged, findings: [...(judged.findings ?? []), breach] } : judged;
    return misplaced.get(found) ?? refuseBeforeWhen(layout, index) ?? warned;
  });
  return { ...given, layout, expressions: resolveNames(placeholders, results, config) };
}

/**
 * A tag whose suggestions come out as tags, with its dashes. A comment's span takes in its text,
 * so that `check` does not warn of what nobody is sent.
 */
function asRead(tag: Tag, next: Placeholder | undefined, config: ServiceConfig): Tag {
  const [open, close] = config.delimiters;
  const { markup = String, trimsBefore, trimsAfter } = tag;
  return {
    ...tag,
    end: tag.name === 'comment' && next ? next.start : tag.end,
    markup(placeholder) {
      const content = placeholder.slice(open.length, -close.length);
      return markup(`{%${trimsBefore ? '-' : ''} ${content} ${trimsAfter ? '-' : ''}%}`);
    },
  };
}

function toRefusal(
  tag: Tag,
  mistake: Mistake,
  config: ServiceConfig & { variables?: readonly string[] },
): DiagnosticError {
  const { refusal, remedy } = mistake;
  const { content = '' } = tag;
  const isListed = config.variables && new Variables(config.variables).lists(content);
  if (refusal.code === 'unsupported' && (isListed || DOTTED_PATH.test(content))) {
    const meant = config.delimiters.join(` ${content} `);
    const message = `This is a variable, not a tag. Write ${meant}.`;
    return new DiagnosticError(refusal.code, message, {
      suggestion: tag.innerMarkup ? undefined : meant,
    });
  }
  const suggestion = remedy && tag.markup?.(config.delimiters.join(remedy));
  return new DiagnosticError(refusal.code, refusal.message, { suggestion });
}

function refuseBeforeWhen(
  { placeholders, texts }: Layout,
  index: number,
): DiagnosticError | undefined {
  const [tag, next] = placeholders.slice(index, index + 2);
  if ((tag as Tag).name !== 'case') return undefined;
  const text = texts[index + 1];
  const visible = tag.place ? text.replace(EDITOR_TAG, '').replaceAll('&nbsp;', '') : text;
  const isFollowed = isTag(next) && /^(?:when|else|endcase|comment)$/.test(next.name);
  if (isBlank(visible) && isFollowed) return undefined;
  const message = `Nothing may stand between this tag and its first ${shown('when')}.`;
  return new DiagnosticError('syntax', message);
}

/** Gives each expression the names of the loops around it. */
function resolveNames(
  found: readonly Placeholder[],
  results: readonly Result[],
  { variables, delimiters }: ServiceConfig & { variables?: readonly string[] },
): Result[] {
  let names = new Names(variables && Array.from(variables, String));
  /** The names outside each open block. */
  const outside: Names[] = [];
  return results.map((result, index) => {
    const each = found[index];
    const name = isTag(each) ? each.name : '';
    if (name.startsWith('end')) names = outside.pop() ?? names;
    else if (name === 'else') names = outside.at(-1) ?? names;
    const resolved =
      result instanceof DiagnosticError
        ? explainThis(each, result, names.itemName, delimiters)
        : withNames(result, names);
    if (opensBlock(name)) outside.push(names);
    if (!(result instanceof DiagnosticError) && result.loop) names = names.inside(result.loop);
    return resolved;
  });
}

function withNames(expression: CompiledExpression, names: Names): Result {
  const unknown = names.findUnknownOfLoop(expression.paths);
  if (unknown) {
    return new DiagnosticError(
      'unsupported',
      `There is no "${unknown}". Use ${FORLOOP_PATHS.join(', ')}.`,
    );
  }
  const { variables } = names;
  if (!variables)
    return { ...expression, paths: expression.paths.flatMap((path) => names.resolve(path)) };
  // Only here are the loops known, so the paths are checked here, and none is left for later.
  const findings = [...(expression.findings ?? []), ...findUnknownPaths(expression, variables)];
  return { ...expression, findings, paths: [] };
}
