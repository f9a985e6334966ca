import { Refusal } from '../../errors/refusal';
import { Placeholder } from '../../syntax/placeholder';
import { trimSpace } from '../../values/spaces';
import { shown } from './tags/tag';

const HANDLEBARS: readonly (readonly [typed: RegExp, tag: string])[] = [
  [/^#?(if|unless)\s+/, '$1 '],
  [/^#each\s+(\S+)\s+as\s+\|\s*(\w+)\s*\|$/, 'for $2 in $1'],
  [/^#each\s+/, 'for item in '],
  [/^else(?=\s+if\s|$)/, 'else'],
  [/^\/(if|unless)$/, 'end$1'],
  [/^\/each$/, 'endfor'],
];

/** Rewords the refusal of `{{#if a}}` and the like, and suggests the tag. */
export function suggestTag(placeholder: Placeholder, refusal: Refusal): Refusal {
  const typed = trimSpace(placeholder.inner);
  const spelling = HANDLEBARS.find(([pattern]) => pattern.test(typed));
  if (!spelling || refusal.code === 'limit') return refusal;
  const tag = shown(typed.replace(...spelling));
  const suggestion = placeholder.markup ? placeholder.markup(tag) : tag;
  return new Refusal(refusal.code, `Blocks are written with tags here. Write ${tag}.`, suggestion);
}
