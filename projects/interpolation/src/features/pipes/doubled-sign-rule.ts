import { CheckRule, ServiceConfig } from '../../compile/feature-api';
import { PipeConfig, findPipe } from '../../compile/registered-pipe';
import { warn } from '../../errors/diagnostic';
import { msg } from '../../errors/message';
import { isFormattingElement } from '../../html/elements';
import { decodeEntities } from '../../html/entities';
import { replaceEditorTags } from '../../html/tokenizer';
import {
  AST,
  BindingPipe,
  Conditional,
  getLiteralArguments,
  skipParentheses,
} from '../../syntax/ast';

/** How many characters beside a placeholder are read. An editor's tags may stand in between. */
const SEARCH_LENGTH = 200;
// These capture a sign, or a word that may be a currency, at the edge of a text,
// unless a number on its other side owns it.
const SIGN_AT_END = /(?<!\d[^\S\n]?)([\p{Sc}%％]|(?<!\p{L})\p{L}{3,7})[^\S\r\n]?$/u;
const SIGN_AT_START = /^[^\S\r\n]?([\p{Sc}%％]|\p{L}{3,7}(?!\p{L}))(?![^\S\r\n]?\d)/u;

/** Warns of `${{ total | currency }}`, `{{ total | currency }} EUR` and `{{ rate | percent }}%`. */
export const doubledSignRule: CheckRule = {
  binding({ node, expressions: [expression] }, { text, config }) {
    if (node.type !== 'placeholder' || !expression?.parsed) return undefined;
    const printed = findPrintedSigns(expression.parsed.ast, config);
    if (!printed.length) return undefined;
    const { textBefore, textAfter } = node;
    const followsPlaceholder = text.endsWith(config.delimiters[1], textBefore.start);
    // A neighboring placeholder is read as a number, as in `{{ a | number }} € {{ b | currency }}`.
    const before = (followsPlaceholder ? '0' : '') + textBefore.text;
    const after = textAfter.text + (textAfter.next?.type === 'placeholder' ? '0' : '');
    const sign = [
      SIGN_AT_END.exec(toVisibleText(before.slice(-SEARCH_LENGTH), config))?.[1],
      SIGN_AT_START.exec(toVisibleText(after.slice(0, SEARCH_LENGTH), config))?.[1],
    ].find((written) => written && printed.some((pattern) => pattern.test(written)));
    if (!sign) return undefined;
    const message = msg`This placeholder prints a sign of its own, so the "${sign}" beside it is a second one. Remove that.`;
    // `{{ total | currency }} EUR` prints "$3.00 EUR". Removing the `EUR` would leave dollars.
    return warn(
      /\p{L}/u.test(sign)
        ? msg`${message} Name the currency in the pipe instead, as in currency:'EUR'.`
        : message,
    );
  },
};

/** Returns a pattern for each sign that an expression may print with its number. */
function findPrintedSigns(wrapped: AST, config: PipeConfig): RegExp[] {
  const node = skipParentheses(wrapped);
  if (node instanceof Conditional) {
    return [node.trueExp, node.falseExp].flatMap((branch) => findPrintedSigns(branch, config));
  }
  if (!(node instanceof BindingPipe)) return [];
  const pipe = findPipe(node, config);
  if (pipe?.input === 'any' || pipe?.input === 'text') return findPrintedSigns(node.exp, config);
  const sign = pipe?.getSign?.(...getLiteralArguments(node));
  return sign ? [sign] : [];
}

/** `<b>&euro;</b>` gives `€`. A tag that is no formatting separates, like a line break. */
function toVisibleText(html: string, { entities }: ServiceConfig): string {
  const text = replaceEditorTags(html, ({ name }) => (isFormattingElement(name) ? '' : '\n'));
  return decodeEntities(text, entities);
}
