// Says which of our placeholders to write in place of a blank, or of another tool's placeholder.

import { BoundSnippet } from '../../../compile/feature-api';
import { LeftoverCandidate } from '../../../compile/leftover-shape';
import { Diagnostic } from '../../../errors/diagnostic';
import { msg } from '../../../errors/message';
import { QUESTION_PREFIX } from '../../../names/path';
import { isInCapitals, mayBeButton, toQuestionName } from './blanks';
import { DOTTED_OR_DOUBLED, warnOfForeignSyntax } from './other-tools';

/** Captures the name of a question in an expression: `date` in `ask.date`. */
const QUESTION = /\bask\W+(\p{IDC}+)/gu;

/** Creates the function that gives the warnings for one snippet. Each blank gets an unused name. */
export function createPlaceholderAdvisor({
  bindings,
  variables,
  config,
}: BoundSnippet): (candidate: LeftoverCandidate, isBlank: boolean) => Diagnostic {
  const toPlaceholder = (path: string): string => config.delimiters.join(` ${path} `);
  /** The questions that are in use, each with the last number that was added to its name. */
  const questions = new Map<string, number>();
  for (const { inner } of bindings.keys()) {
    for (const [, name] of inner.matchAll(QUESTION)) questions.set(name, 1);
  }
  const toNewQuestion = (name: string): string => {
    let number = questions.get(name) ?? 1;
    let unused = name;
    while (questions.has(unused)) unused = name + ++number;
    questions.set(unused, 1).set(name, number);
    return QUESTION_PREFIX + unused;
  };

  return ({ match, name, isListed }, isBlank) => {
    // Other tools use other names. If the app has not listed its variables, the same name is
    // suggested only for `{a.b}` or `{a}}`, which look like our own placeholders mistyped.
    const looksLikeOurs = name && !isBlank && (name.includes('.') || DOTTED_OR_DOUBLED.test(match));
    if (variables ? isListed : looksLikeOurs) {
      return warnOfForeignSyntax(msg`Write ${toPlaceholder(name)}.`, toPlaceholder(name));
    }
    // `{AMOUNT}` has the shape of another tool's placeholder, but is usually a blank.
    const subject = (isBlank || (match[0] === '{' && isInCapitals(name))) && toQuestionName(name);
    const question = subject && toNewQuestion(subject);
    if (question && variables?.lists(question)) {
      const placeholder = toPlaceholder(question);
      const suggestion = match[0] === '[' && mayBeButton(name) ? undefined : placeholder;
      return warnOfForeignSyntax(msg`To ask the agent for it, write ${placeholder}.`, suggestion);
    }
    const example = toPlaceholder('name');
    return warnOfForeignSyntax(
      isBlank
        ? msg`If it is a blank to fill in, replace it with a variable such as ${example}.`
        : msg`Write a variable as ${example}.`,
    );
  };
}
