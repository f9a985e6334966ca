import { GetterWrapper } from '../../../compile/getter-builder';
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
import { printValue } from '../../../values/print-value';
import { sizeOf } from '../../../values/read-property';
import { remember } from '../../../values/remember';
import { readKind } from '../../kinds/read-kind';
import { findLocaleData, getPluralCase } from '../languages/angular-locale-data';
import { readLanguage, readTag, unknownLanguage } from '../languages/language';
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

  doubt(options: CallOptions, ...given: unknown[]): string | undefined {
    if (given.length === 1) return undefined;
    const counts = countsByForm(readRules(options).select);
    if (given.length !== counts.size) {
      return `This language needs these forms, in this order: ${[...counts.keys()].join(', ')}. Use a condition for any other case, such as none.`;
    }
    // With no `#` at all, the number stands elsewhere.
    if (!given.some((form) => String(form).includes('#'))) return undefined;
    const all = [...counts.values()];
    const shared = given.findIndex(
      (form, index) => typeof form === 'string' && !form.includes('#') && all[index].length > 1,
    );
    if (shared < 0) return undefined;
    return `"${given[shared]}" has no "#", but stands for ${all[shared][0]} and for ${all[shared][1]}. Put "#" in it.`;
  }
}

function toCount(value: unknown): number | undefined {
  return readKind(value).kind === 'list' ? sizeOf(value) : readNumber(value);
}

function formatCount(count: number, options: CallOptions): string {
  return prepareDecimal(readLanguage(undefined, options), '').print(count);
}

/** Returns the index of the form for a count. If the author gave too few forms, the last is used. */
function chooseForm(count: number, formCount: number, options: CallOptions): number {
  if (!formCount) throw new Error(`Give the forms, as in plural:'# parcel':'# parcels'.`);
  const { select, forms } = readRules(options);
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

function readRules(options: CallOptions): Rules {
  const rules = intlRules(readTag(options.locale));
  if (rules) return rules;
  const { locale } = readLanguage(undefined, options);
  // `Intl` can have the dates and numbers of a language, and still lack its plural rules.
  if (!findLocaleData(locale)) throw unknownLanguage(options.locale);
  const pluralCase = getPluralCase(locale);
  const select = (count: number): Form => FORM_ORDER[pluralCase(count)];
  return { select, forms: [...new Set([...countsByForm(select).keys(), 'other' as const])] };
}

/** The ordinary counts of each form that has any, in the order of the forms. */
function countsByForm(select: Rules['select']): Map<Form, number[]> {
  const counts = new Map(FORM_ORDER.map((form): [Form, number[]] => [form, []]));
  for (let count = 0; count <= ORDINARY_COUNTS; count++) counts.get(select(count))?.push(count);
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
