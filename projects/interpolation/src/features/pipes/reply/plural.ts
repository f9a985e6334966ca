import { GetterWrapper } from '../../../compile/getter-builder';
import { Message, RenderError, listWithCommas, msg } from '../../../errors/message';
import { classifyValue } from '../../../kinds/classify-value';
import { Getter, Scope } from '../../../render/scope';
import { replaceValue, valueOf } from '../../../render/tracing';
import {
  AST,
  Binary,
  BindingPipe,
  Conditional,
  getLiteral,
  skipParentheses,
} from '../../../syntax/ast';
import { CallOptions } from '../../../values/call-options';
import { memoize } from '../../../values/memoize';
import { printValue } from '../../../values/print-value';
import { sizeOf } from '../../../values/read-property';
import { LibraryPipe, toNumberInput } from '../library-pipe';
import { findLocaleData, getPluralCase } from '../locales/angular-locale-data';
import { resolveLocale, unknownLocaleError, validateLocale } from '../locales/locale';
import { getDecimalFormat } from '../locales/number-formats';

type Category = Intl.LDMLPluralRule;

interface PluralRules {
  select(count: number): Category;
  /** The language's forms, in the order in which they are given. */
  readonly forms: readonly Category[];
}

const CATEGORY_ORDER: readonly Category[] = ['zero', 'one', 'two', 'few', 'many', 'other'];
/** In every language, the counts up to this one use all the forms that everyday counts need. */
const MAX_SAMPLE_COUNT = 200;
/**
 * A `#` that stands alone, unlike those in `C#`, `#vip` and `No. # 5`. Chinese, Japanese, Korean
 * and Thai put no space beside a number, so their letters may be right next to it.
 */
const LONE_HASH =
  /(?<![\p{LC}\p{N}#/])#(?![\p{N}#/_]|\s\d|(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{scx=Thai}])\p{L})/gu;

const getIntlRules = /* @__PURE__ */ memoize((given): PluralRules | undefined => {
  const locale = validateLocale(given);
  if (!Intl.PluralRules.supportedLocalesOf(locale).length) return undefined;
  const rules = new Intl.PluralRules(locale);
  const { pluralCategories } = rules.resolvedOptions();
  const forms = CATEGORY_ORDER.filter((form) => pluralCategories.includes(form));
  return { select: (count) => rules.select(count), forms };
});

/** The scope in which a form is evaluated. */
interface FormScope extends Scope {
  /** Returns the text for a `#` that the author wrote. Only the chosen form has it. */
  readonly printCount?: () => string;
}

/** A form in which the author has placed the count. Any `#` that is left came from a value. */
class FilledForm {
  constructor(readonly value: unknown) {}
}

/**
 * `count | plural:'# parcel':'# parcels'` chooses a form by the rules of the language. A list counts
 * as the number of its items.
 *
 * Each `#` that the author wrote in quotes is the count. A `#` in a value that is joined to it stays,
 * so `'# of ' + key` can give `3 of the # key`. If the author wrote none, as when the whole form
 * comes from the context, each `#` that stands alone is the count.
 */
export class Plural extends LibraryPipe {
  readonly input = 'number';

  wrapArgument(form: AST): GetterWrapper {
    const quotedTexts = new Set(findQuotedTexts(form));
    return (node, getter) => (quotedTexts.has(node) ? fillingInCount(getter) : getter);
  }

  evaluateArguments(scope: Scope, value: unknown, getForms: readonly Getter[]): unknown[] {
    const count = toCount(value);
    const chosen = count === undefined ? -1 : chooseForm(count, getForms.length, scope.options);
    return getForms.map((getForm, index) =>
      evaluateForm(getForm, scope, index === chosen ? count : undefined),
    );
  }

  transform(options: CallOptions, value: unknown, ...given: unknown[]): string | undefined {
    const count = toCount(value);
    if (count === undefined) return undefined;
    const form = given[chooseForm(count, given.length, options)];
    if (form instanceof FilledForm) return printValue(form.value, options);
    if (form === undefined || form === null) return undefined;
    return printValue(form, options).replace(LONE_HASH, () => formatCount(count, options));
  }

  getWarning(options: CallOptions, ...given: unknown[]): Message | undefined {
    if (given.length === 1) return undefined;
    const counts = countsByForm(getPluralRules(options).select);
    if (given.length !== counts.size) {
      return msg`This language needs these forms, in this order: ${listWithCommas([...counts.keys()].map(nameForm))}. Use a condition for any other case, such as none.`;
    }
    // If no form has a `#`, the author prints the count somewhere else.
    if (!given.some((form) => String(form).includes('#'))) return undefined;
    const all = [...counts.values()];
    const ambiguous = given.findIndex(
      (form, index) => typeof form === 'string' && !form.includes('#') && all[index].length > 1,
    );
    if (ambiguous < 0) return undefined;
    return msg`"${String(given[ambiguous])}" has no "#", but stands for ${all[ambiguous][0]} and for ${all[ambiguous][1]}. Put "#" in it.`;
  }
}

function nameForm(form: Category): Message {
  return {
    zero: msg`zero`,
    one: msg`one`,
    two: msg`two`,
    few: msg`few`,
    many: msg`many`,
    other: msg`other`,
  }[form];
}

function toCount(value: unknown): number | undefined {
  return classifyValue(value).kind === 'list' ? sizeOf(value) : toNumberInput(value);
}

function formatCount(count: number, options: CallOptions): string {
  return getDecimalFormat(resolveLocale(undefined, options), '').print(count);
}

/** Returns the index of the form for a count. If the author gave too few forms, the last is used. */
function chooseForm(count: number, formCount: number, options: CallOptions): number {
  if (!formCount) throw new RenderError(msg`Give the forms, as in plural:'# parcel':'# parcels'.`);
  const { select, forms } = getPluralRules(options);
  return Math.min(forms.indexOf(select(count)), formCount - 1);
}

/** Evaluates a form. Without a count, the author's `#` stays as it is. */
function evaluateForm(getForm: Getter, scope: Scope, count: number | undefined): unknown {
  let countText: string | undefined;
  const formScope: FormScope = {
    ...scope,
    printCount:
      count === undefined ? undefined : () => (countText ??= formatCount(count, scope.options)),
  };
  const result = getForm(formScope);
  return countText ? replaceValue(result, new FilledForm(valueOf(result))) : result;
}

/** Wraps the getter of a quoted text, so that each `#` in that text becomes the count. */
function fillingInCount(getText: Getter): Getter {
  return (scope: FormScope) => {
    const result = getText(scope);
    const text = valueOf(result);
    if (!scope.printCount || typeof text !== 'string') return result;
    return replaceValue(result, text.replaceAll('#', scope.printCount));
  };
}

function getPluralRules(options: CallOptions): PluralRules {
  const rules = getIntlRules(options.locale);
  if (rules) return rules;
  const { locale } = resolveLocale(undefined, options);
  // `Intl` can have the dates and numbers of a language, and still lack its plural rules.
  if (!findLocaleData(locale)) throw unknownLocaleError(options.locale);
  const pluralCase = getPluralCase(locale);
  const select = (count: number): Category => CATEGORY_ORDER[pluralCase(count)];
  return { select, forms: [...new Set([...countsByForm(select).keys(), 'other' as const])] };
}

/** Groups the counts from 0 to 200 by their form. A form that none of them uses is left out. */
function countsByForm(select: PluralRules['select']): Map<Category, number[]> {
  const counts = new Map(CATEGORY_ORDER.map((form): [Category, number[]] => [form, []]));
  for (let count = 0; count <= MAX_SAMPLE_COUNT; count++) counts.get(select(count))?.push(count);
  return new Map([...counts].filter(([, some]) => some.length));
}

/** Finds the quoted texts with a `#` that can become part of a form's result. */
function findQuotedTexts(wrapped: AST): AST[] {
  const node = skipParentheses(wrapped);
  if (isQuotedWithHash(node)) return [node];
  if (node instanceof Conditional) return [node.trueExp, node.falseExp].flatMap(findQuotedTexts);
  if (node instanceof BindingPipe) {
    return [node.exp, ...(node.name === 'default' ? node.args : [])].flatMap(findQuotedTexts);
  }
  if (!(node instanceof Binary)) return [];
  if (node.operation === '&&') return findQuotedTexts(node.right);
  const canGiveEitherSide = ['+', '||', '??'].includes(node.operation);
  return canGiveEitherSide ? [node.left, node.right].flatMap(findQuotedTexts) : [];
}

/** `'# days' | titlecase` is still only the author's text, so the count goes in after the pipe. */
function isQuotedWithHash(node: AST): boolean {
  if (node instanceof BindingPipe) {
    return !node.args.length && isQuotedWithHash(skipParentheses(node.exp));
  }
  const value = getLiteral(node)?.value;
  return typeof value === 'string' && value.includes('#');
}
