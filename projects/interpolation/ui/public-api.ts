export { SnippetCompletion } from './completion/snippet-completion';
export { provideSnippetLabels } from './labels';
export type { SnippetLabels } from './labels';
export type { Snippet, SnippetInsertion } from './picker/snippet';
export { SnippetPicker } from './picker/snippet-picker';
export { SnippetPreview } from './preview/snippet-preview';
export { snippetValidator } from './snippet-validator';
