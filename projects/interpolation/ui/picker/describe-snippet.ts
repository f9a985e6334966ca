import { TemplateRef } from '@angular/core';
import { InterpolationError } from 'ngx-snippet-interpolation';
import { Questionnaire } from '../ask/questionnaire';
import { splitAtGaps } from '../fill/fill-snippet';
import { NO_ANSWERS, findConditionPaths } from '../fill/questions';
import { SnippetFiller } from '../fill/snippet-filler';
import { DETAIL_LENGTH, Option } from '../list/option-list';
import { Snippet } from './snippet';

/** The longest preview, in characters. CSS cuts the row off before that. */
const LONG_DETAIL_LENGTH = 1000;

/** The settings of a picker that affect its rows. */
export interface RowSettings<T> {
  readonly trigger: string | null;
  readonly askForMissing: boolean;
  readonly template: TemplateRef<{ $implicit: T; text: string }> | undefined;
}

/** Returns what the list shows for a snippet. */
export function describeSnippet<T extends Snippet>(
  snippet: T,
  filler: SnippetFiller,
  { trigger, askForMissing, template }: RowSettings<T>,
): Option {
  const { title, shortcut, text } = snippet;
  let filled = `${text ?? ''}`;
  try {
    filled = summarize(filler, askForMissing);
  } catch (error) {
    // A broken snippet is listed with its source text. Its error is shown when it is chosen.
    if (!(error instanceof InterpolationError)) throw error;
  }
  const detail = filled.slice(0, DETAIL_LENGTH);
  return {
    title,
    tag: shortcut && `${trigger ?? ''}${shortcut}`,
    detail,
    longDetail: filled.trim().slice(0, LONG_DETAIL_LENGTH),
    row: template && { template, context: { $implicit: snippet, text: detail } },
  };
}

/**
 * Returns the text for a snippet's row, such as `[Express?] Hi Ada, we refund [Amount]`.
 * Unanswered conditions come first, because the branch shown may not be the one that is sent.
 */
function summarize(filler: SnippetFiller, askForMissing: boolean): string {
  const usage = askForMissing ? filler.getUsage(NO_ANSWERS) : undefined;
  const conditionPaths = usage ? findConditionPaths(usage) : [];
  // The form uses the default of a question wherever the snippet reads that question.
  const hasDefaultForGap = usage?.defaults.some(({ path }) => usage.missing.has(path));
  const answers = hasDefaultForGap ? new Questionnaire(() => filler).answers() : NO_ANSWERS;
  const getLabel = filler.createLabeller(conditionPaths);
  const pieces = splitAtGaps(filler.preview(answers, 'markup'));
  return [
    ...conditionPaths.map((path) => `[${getLabel(path)}?] `),
    ...pieces.map(({ text, gap }) => text + (gap ? `[${gap.label}]` : '')),
  ].join('');
}
