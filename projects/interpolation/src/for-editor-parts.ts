// The exports that only the `ui` entry point needs. These names can change in any release.

export { analyzeInDetail as ɵanalyzeInDetail } from './analyze/analyze-snippet';
export type { DetailedAnalysis as ɵDetailedAnalysis } from './analyze/analyze-snippet';
export type {
  CompletionItem as ɵCompletionItem,
  Completions as ɵCompletions,
} from './analyze/completions';
export {
  hasConditionOnContext as ɵhasConditionOnContext,
  printsTags as ɵprintsTags,
} from './analyze/insertion-risks';
export {
  addAnswers as ɵaddAnswers,
  renderWithAnswers as ɵrenderWithAnswers,
  toListPath as ɵtoListPath,
} from './questions/answers';
export type { AnsweredRender as ɵAnsweredRender } from './questions/answers';
export type { PathDefault as ɵPathDefault, PathRead as ɵPathRead } from './questions/path-reads';
export { isVoidElement as ɵisVoidElement } from './html/elements';
export { escapeHtml as ɵescapeHtml } from './html/entities';
export {
  readMarkup as ɵreadMarkup,
  tokenizeAttributes as ɵtokenizeAttributes,
  tokenizeHtml as ɵtokenizeHtml,
} from './html/tokenizer';
export type { HtmlToken as ɵHtmlToken } from './html/tokenizer';
export { describeVariable as ɵdescribeVariable } from './names/find-description';
export { countEdits as ɵcountEdits } from './names/find-nearest';
export {
  QUESTION_PREFIX as ɵQUESTION_PREFIX,
  getKey as ɵgetKey,
  getPathBeforeItem as ɵgetPathBeforeItem,
  isQuestionPath as ɵisQuestionPath,
  splitPath as ɵsplitPath,
} from './names/path';
export { TAG_MARKERS as ɵTAG_MARKERS } from './syntax/markers';
export { groupBy as ɵgroupBy } from './values/group-by';
export { unwrap as ɵunwrap } from './values/read-property';
