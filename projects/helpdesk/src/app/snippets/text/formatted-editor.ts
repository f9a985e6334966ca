import { signal } from '@angular/core';
import { Editor } from '@tiptap/core';
import { Node } from '@tiptap/pm/model';
import { UndoPastesSeparately } from '../../undo-pastes-separately';
import { EXTENSIONS } from './tiptap-markup';

/** A button of the toolbar. `type` is Tiptap's name for the mark or list that it toggles. */
export interface FormatButton {
  readonly type: string;
  readonly label: string;
  readonly command: 'toggleBold' | 'toggleItalic' | 'toggleBulletList' | 'toggleOrderedList';
}

export const FORMAT_BUTTONS: readonly FormatButton[] = [
  { type: 'bold', label: 'Bold', command: 'toggleBold' },
  { type: 'italic', label: 'Italic', command: 'toggleItalic' },
  { type: 'bulletList', label: 'Bullets', command: 'toggleBulletList' },
  { type: 'orderedList', label: 'Numbers', command: 'toggleOrderedList' },
];

/** The Tiptap editor of a formatted snippet. It reports markup only when the author edits. */
export class FormattedEditor {
  /** The buttons whose format the selection has. */
  readonly activeButtons = signal<readonly FormatButton[]>([]);

  private readonly editor: Editor;
  /** The markup as it was loaded. If the author undoes every edit, this exact text comes back. */
  private loaded: { readonly markup: string; readonly doc: Node };

  constructor(element: HTMLElement, markup: string, onEdit: (markup: string) => void) {
    this.editor = new Editor({
      element,
      content: markup,
      extensions: [...EXTENSIONS, UndoPastesSeparately],
      // Markdown shortcuts would turn the `*b*` of `{{ a *b* c }}` into italics.
      enableInputRules: false,
      enablePasteRules: false,
      // The few styles that Tiptap needs are in styles.css.
      injectCSS: false,
      editorProps: {
        attributes: {
          role: 'textbox',
          dir: 'auto',
          'aria-multiline': 'true',
          'aria-labelledby': 'text-label',
          'aria-describedby': 'text-hint',
        },
        // Tab and Shift+Tab move the focus. In a list, Tiptap would change the item's level instead.
        handleDOMEvents: { keydown: (_, { key }) => key === 'Tab' },
      },
      onUpdate: () => onEdit(this.getMarkup()),
      onTransaction: ({ editor }) =>
        this.activeButtons.set(FORMAT_BUTTONS.filter(({ type }) => editor.isActive(type))),
    });
    this.loaded = { markup, doc: this.editor.state.doc };
  }

  /** Shows markup that was changed outside the editor. Undo takes the change back. */
  load(markup: string): void {
    this.editor.commands.setContent(markup, { emitUpdate: false });
    this.loaded = { markup, doc: this.editor.state.doc };
  }

  toggle({ command }: FormatButton): void {
    this.focus();
    this.editor.commands[command]();
  }

  /** Asks for the address of the selected link or text. An empty address removes the link. */
  editLink(): void {
    const current: string | undefined = this.editor.getAttributes('link')['href'];
    let typed = prompt('Address of the link. It may contain a variable.', current)?.trim();
    while (typed && !toAddress(typed)) {
      typed = prompt(
        'A link in a mail needs a whole address, such as example.com/help.',
        typed,
      )?.trim();
    }
    this.focus();
    if (typed === undefined) return;
    const chain = this.editor.chain().extendMarkRange('link');
    if (!typed) return void chain.unsetLink().run();
    if (this.editor.state.selection.empty && !current) {
      const { from } = this.editor.state.selection;
      chain
        .insertContent({ type: 'text', text: typed })
        .setTextSelection({ from, to: from + typed.length });
    }
    // The caret goes after the link, so that further typing does not replace it.
    chain
      .setMark('link', { href: toAddress(typed) })
      .command(({ tr, commands }) => commands.setTextSelection(tr.selection.to))
      .unsetMark('link')
      .run();
  }

  focus(): void {
    this.editor.view.focus();
  }

  destroy(): void {
    this.editor.destroy();
  }

  getMarkup(): string {
    const { doc } = this.editor.state;
    if (doc.eq(this.loaded.doc)) return this.loaded.markup;
    return this.editor.isEmpty ? '' : this.editor.getHTML();
  }
}

/**
 * Completes what people type for an address: `example.com` becomes `https://example.com`. Returns
 * `undefined` for an address that leads nowhere from a mail, such as `/help`.
 */
export function toAddress(typed: string): string | undefined {
  const example = typed.replace(/\{\{.*?}}/g, (placeholder) =>
    /e-?mail(?:Address)?\s*[|}]/i.test(placeholder) ? 'name@example.com' : 'value',
  );
  if (/^(?:https?:\/\/[^/]|mailto:|tel:)/i.test(example)) return typed;
  if (/^[^\s/?#:]+@/.test(example)) return `mailto:${typed}`;
  if (typed.startsWith('{{')) return typed;
  const startsWithHost = /^[^\s/?#:.]+\.[^\s/?#:]+(?::\d+)?(?:[/?#]|$)/.test(example);
  return startsWithHost ? `https://${typed}` : undefined;
}
