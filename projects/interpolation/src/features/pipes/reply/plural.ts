import {
  AST,
  Binary,
  BindingPipe,
  Conditional,
  LiteralPrimitive,
  skipParentheses,
} from '../../../syntax/ast';
import { CallOptions } from '../../../values/call-options';
import { printValue } from '../../../values/print-value';
import { sizeOf } from '../../../values/read-property';
import { remember } from '../../../values/remember';
import { readKind } from '../../kinds/read-kind';
import { getPluralCase } from '../languages/angular-locale-data';
import { readLanguage, readTag } from '../languages/language';
import { prepareDecimal } from '../languages/prepare-number';
import { LibraryPipe } from '../library-pipe';
import { readNumber } from '../pipe-input';

type Form = Intl.LDMLPluralRule;

interface Rules {
  select(count: number): Form;
  /** The language's forms, in the order in which they are given. */
  readonly forms: readonly Form[];
}

const FORM_ORDER: readonly Form[] = ['zero', 'one', 'two', 'few', 'many', 'other'];
/** Every language has shown all its forms for whole things by here. */
const ORDINARY_COUNTS = 200;
/** A noncharacter, which stands for each `#` that the author wrote. */
const COUNT = '\ufdd2';
/**
 * A `#` that stands alone, unlike those in `C#`, `#vip` and `No. # 5`. Chinese, Japanese, Korean
 * and Thai put no space beside a number, so their letters may touch it.
 */
const LONE_HASH =
  /(?<![\p{LC}\p{N}#/])#(?![\p{N}#/_]|\s\d|(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{scx=Thai}])\p{L})/gu;

const intlRules = /* @__PURE__ */ remember((locale): Rules | undefined => {
  if (!Intl.PluralRules.supportedLocalesOf(locale).length) return undefined;
  const rules = new Intl.PluralRules(locale);
  const { pluralCategories } = rules.resolvedOptions();
  const forms = FORM_ORDER.filter((form) => pluralCategories.includes(form));
  return { select: (count) => rules.select(count), forms };
});

/** `plural: form : form …`. A list counts as the number of its items. */
export class Plural extends LibraryPipe {
  readonly input = 'number';

  readArgument(node: AST): void {
    markCounts(node);
  }

  transform(options: CallOptions, value: unknown, ...given: unknown[]): string | undefined {
    const count = readKind(value).kind === 'list' ? sizeOf(value) : readNumber(value);
    if (count === undefined) return undefined;
    if (!given.length) throw new Error(`Give the forms, as in plural:'# parcel':'# parcels'.`);
    const { select, forms } = readRules(options);
    const form = given[Math.min(forms.indexOf(select(count)), given.length - 1)];
    if (form === undefined || form === null) return undefined;
    const number = (): string => prepareDecimal(readLanguage(undefined, options), '').print(count);
    const text = printValue(form, options);
    // Where the author has placed the number, any other `#` belongs to a value.
    return text.replaceAll(text.includes(COUNT) ? COUNT : LONE_HASH, number);
  }

  doubt(options: CallOptions, ...given: unknown[]): string | undefined {
    if (given.length === 1) return undefined;
    const counts = countsByForm(readRules(options).select);
    if (given.length !== counts.size) {
      return `This language needs these forms, in this order: ${[...counts.keys()].join(', ')}. Use a condition for any other case, such as none.`;
    }
    // With no `#` at all, the number stands elsewhere.
    if (!given.some((form) => String(form).includes(COUNT))) return undefined;
    const all = [...counts.values()];
    const shared = given.findIndex(
      (form, index) => typeof form === 'string' && !form.includes(COUNT) && all[index].length > 1,
    );
    if (shared < 0) return undefined;
    return `"${given[shared]}" has no "#", but stands for ${all[shared][0]} and for ${all[shared][1]}. Put "#" in it.`;
  }
}

function readRules(options: CallOptions): Rules {
  const rules = intlRules(readTag(options.locale));
  if (rules) return rules;
  const pluralCase = getPluralCase(readLanguage(undefined, options).locale);
  const select = (count: number): Form => FORM_ORDER[pluralCase(count)];
  return { select, forms: [...new Set([...countsByForm(select).keys(), 'other' as const])] };
}

/** The ordinary counts of each form that has any, in the order of the forms. */
function countsByForm(select: Rules['select']): Map<Form, number[]> {
  const counts = new Map(FORM_ORDER.map((form): [Form, number[]] => [form, []]));
  for (let count = 0; count <= ORDINARY_COUNTS; count++) counts.get(select(count))?.push(count);
  return new Map([...counts].filter(([, some]) => some.length));
}

/** Marks the `#` in the quoted texts that a form can be made of. */
function markCounts(wrapped: AST): void {
  const node = skipParentheses(wrapped);
  if (node instanceof LiteralPrimitive && typeof node.value === 'string') {
    node.value = node.value.replaceAll('#', COUNT);
  } else if (node instanceof Conditional) {
    [node.trueExp, node.falseExp].forEach(markCounts);
  } else if (node instanceof Binary && ['+', '||', '??', '&&'].includes(node.operation)) {
    [node.left, node.right].forEach(markCounts);
  } else if (node instanceof BindingPipe) {
    [node.exp, ...(node.name === 'default' ? node.args : [])].forEach(markCounts);
  }
}
