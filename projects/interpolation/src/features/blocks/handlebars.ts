// Advice for authors who write Handlebars or Mustache, such as `{{#if a}}`, in place of tags.

import { replaceContent, replaceNode } from '../../check/suggestions';
import { CheckRule } from '../../compile/feature-api';
import { Message, msg } from '../../errors/message';
import { findLoop } from '../../names/local-scope';
import { formatTag } from '../../syntax/markers';
import { mapOutsideStrings } from '../../syntax/quotes';
import { trimSpace } from '../../values/spaces';

/** Handlebars blocks that have one equivalent tag: `#each list as |x|` becomes `for x in list`. */
const EQUIVALENT_TAGS: readonly (readonly [handlebars: RegExp, tag: string])[] = [
  [/^#?(if|unless)\s+/, '$1 '],
  [/^#each\s+(\S+)\s+as\s+\|\s*(\w+)\s*\|$/, 'for $2 in $1'],
  [/^#each\s+/, 'for item in '],
  [/^else(?=\s+if\s|$)/, 'else'],
  [/^\/(if|unless)$/, 'end$1'],
  [/^\/each$/, 'endfor'],
];
/** The advice for any other block, by its first character. */
const getAdviceByFirstCharacter = (): Record<string, Message> => ({
  '#': msg`Blocks are written with tags here: {% if name %}, or {% for item in list %}.`,
  '^': msg`Blocks are written with tags here: {% unless name %}.`,
  '/': msg`Blocks are written with tags here. End one with {% endif %} or {% endfor %}.`,
  '>': msg`There are no partials here. If your helpdesk offers a shared text, write its variable.`,
  '{': msg`Triple braces are not needed here. Write two.`,
  '%': msg`A tag has one brace on each side, as in {% if name %}.`,
});
const EACH_WITHOUT_VARIABLE = /^#each\s+\S+$/;
const THIS = /(?<![\p{IDC}$.])this(?![\p{IDC}$])/gu;

/** Explains the error of a placeholder that is really a Handlebars block, and suggests the tag. */
export const handlebarsBlockRule: CheckRule = {
  findError({ node, error }) {
    if (node.type !== 'placeholder' || !error || error.code === 'limit') return undefined;
    const { code } = error;
    const content = trimSpace(node.inner);
    const equivalent = EQUIVALENT_TAGS.find(([pattern]) => pattern.test(content));
    if (!equivalent) {
      return error.reason === 'block'
        ? { code, message: getAdviceByFirstCharacter()[content[0]] }
        : undefined;
    }
    const tag = formatTag(content.replace(...equivalent));
    // Inside `{{#each list}}`, `name` means the item's name. Replacing only the tag would change that.
    const { next } = node.textAfter;
    if (EACH_WITHOUT_VARIABLE.test(content) && next && trimSpace(next.inner) !== '/each') {
      return {
        code,
        message: msg`Blocks are written with tags here. Write ${tag}, and "item." before each name of the item.`,
      };
    }
    return {
      code,
      message: msg`Blocks are written with tags here. Write ${tag}.`,
      suggestion: replaceNode(node, tag),
    };
  },
};

/** In Handlebars, `this` is the item of a loop. Here the item has the name of the loop's variable. */
export const thisInLoopRule: CheckRule = {
  findError({ node, locals, error }, { config }) {
    const loop = findLoop(locals);
    if (!loop || node.type !== 'placeholder' || error?.code !== 'unsupported' || error.suggestion)
      return undefined;
    const content = trimSpace(node.inner);
    const fixed = mapOutsideStrings(content, (code) => code.replace(THIS, () => loop.variable));
    if (fixed === content) return undefined;
    return {
      code: error.code,
      message: msg`In this loop the item is called "${loop.variable}". Write that in place of "this".`,
      suggestion: replaceContent(node, fixed, config.delimiters),
    };
  },
};
