export { SnippetCompletion } from './completion/snippet-completion';
export { findGaps } from './gaps/gaps';
export { SnippetHighlight } from './highlight/snippet-highlight';
export { provideSnippetLabels } from './labels';
export type { SnippetLabels } from './labels';
export type { Snippet, SnippetInsertion } from './picker/snippet';
export { SnippetPicker } from './picker/snippet-picker';
export { SnippetPreview } from './preview/snippet-preview';
export { noGapsValidator, snippetValidator } from './validators';
