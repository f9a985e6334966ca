import { DiagnosticError } from '../../errors/diagnostic';
import { Delimiters } from '../../syntax/notation';
import { Placeholder, respell } from '../../syntax/placeholder';
import { mapCode } from '../../syntax/quotes';
import { trimSpace } from '../../values/spaces';
import { shown } from './tags/tag';

/** What has one tag for its counterpart. */
const TAGS: readonly (readonly [typed: RegExp, tag: string])[] = [
  [/^#?(if|unless)\s+/, '$1 '],
  [/^#each\s+(\S+)\s+as\s+\|\s*(\w+)\s*\|$/, 'for $2 in $1'],
  [/^#each\s+/, 'for item in '],
  [/^else(?=\s+if\s|$)/, 'else'],
  [/^\/(if|unless)$/, 'end$1'],
  [/^\/each$/, 'endfor'],
];
/** What to do for any other block of Handlebars or Mustache, by its first sign. */
const ADVICE: Readonly<Record<string, string>> = {
  '#': 'Blocks are written with tags here: {% if name %}, or {% for item in list %}.',
  '^': 'Blocks are written with tags here: {% unless name %}.',
  '/': 'Blocks are written with tags here. End one with {% endif %} or {% endfor %}.',
  '>': 'There are no partials here. If your helpdesk offers a shared text, write its variable.',
  '{': 'Triple braces are not needed here. Write two.',
  '%': 'A tag has one brace on each side, as in {% if name %}.',
};
const THIS = /(?<![\p{IDC}$.])this(?![\p{IDC}$])/gu;
const EACH_WITHOUT_ITEM = /^#each\s+\S+$/;

/** Rewords the refusal of `{{#if a}}` and the like. `next` is the placeholder after it. */
export function explainHandlebars(
  placeholder: Placeholder,
  refusal: DiagnosticError,
  next: Placeholder | undefined,
): DiagnosticError {
  const typed = trimSpace(placeholder.inner);
  const spelling = TAGS.find(([pattern]) => pattern.test(typed));
  if (!spelling || refusal.code === 'limit') {
    return refusal.reason === 'block'
      ? new DiagnosticError(refusal.code, ADVICE[typed[0]])
      : refusal;
  }
  const tag = shown(typed.replace(...spelling));
  const message = `Blocks are written with tags here. Write ${tag}`;
  // The tag alone would leave the names inside reading the context, where they may exist too.
  if (EACH_WITHOUT_ITEM.test(typed) && next && trimSpace(next.inner) !== '/each') {
    return new DiagnosticError(
      refusal.code,
      `${message}, and "item." before each name of the item.`,
    );
  }
  const suggestion = placeholder.markup ? placeholder.markup(tag) : tag;
  return new DiagnosticError(refusal.code, `${message}.`, { suggestion });
}

/** In Handlebars, `this` is the item of a loop. Here the item goes by the loop's variable. */
export function explainThis(
  placeholder: Placeholder,
  refusal: DiagnosticError,
  itemName: string | undefined,
  delimiters: Delimiters,
): DiagnosticError {
  if (!itemName || refusal.code !== 'unsupported' || refusal.suggestion) return refusal;
  const typed = trimSpace(placeholder.inner);
  const meant = mapCode(typed, (code) => code.replace(THIS, () => itemName));
  if (meant === typed) return refusal;
  const message = `In this loop the item is called "${itemName}". Write that in place of "this".`;
  const suggestion = respell(placeholder, meant, delimiters);
  return new DiagnosticError(refusal.code, message, { suggestion });
}
