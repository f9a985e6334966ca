import { WritableSignal } from '@angular/core';
import { Editor } from '@tiptap/core';
import { Node } from '@tiptap/pm/model';
import StarterKit from '@tiptap/starter-kit';
import { findGaps } from 'ngx-snippet-interpolation/ui';
import { UndoPastesSeparately } from '../undo-pastes-separately';
import { Draft } from './conversations';

/** The Tiptap editor of a reply, which keeps a draft up to date. */
export class ReplyEditor {
  private readonly editor: Editor;

  constructor(element: HTMLElement, draft: WritableSignal<Draft>, onSend: () => void) {
    this.editor = new Editor({
      element,
      content: draft().markup,
      parseOptions: { preserveWhitespace: true },
      extensions: [StarterKit.configure({ link: { openOnClick: false } }), UndoPastesSeparately],
      textDirection: 'auto',
      // Snippets are inserted by pasting. Paste rules would turn `*text*` in a customer's value
      // into italics.
      enablePasteRules: false,
      // The few styles that Tiptap needs are in styles.css.
      injectCSS: false,
      editorProps: {
        attributes: {
          role: 'textbox',
          'aria-multiline': 'true',
          'aria-labelledby': 'reply-label',
          'aria-describedby': 'reply-hint',
        },
        handleKeyDown: (_, { key, ctrlKey, metaKey }) => {
          const sends = key === 'Enter' && (ctrlKey || metaKey);
          if (sends) onSend();
          return sends;
        },
      },
      onUpdate: ({ editor }) => draft.set({ markup: editor.getHTML(), text: editor.getText() }),
    });
  }

  /**
   * Returns the reply as plain text for an email, including list bullets and the URL of each link.
   */
  plainText(): string {
    const lines: string[] = [];
    this.editor.state.doc.descendants((node, position, parent, index) => {
      if (!node.isTextblock) return true;
      const isItem = parent?.type.name === 'listItem' && index === 0;
      const place = this.editor.state.doc.resolve(position);
      const isNumbered = isItem && place.node(-1).type.name === 'orderedList';
      const bullet = isNumbered ? `${place.index(-1) + 1}. ` : isItem ? '- ' : '';
      lines.push(bullet + node.children.map(toPlainText).join(''));
      return false;
    });
    return lines.join('\n').trimEnd();
  }

  focus(): void {
    this.editor.view.focus();
  }

  /** Selects the first gap mark, so that typing replaces it. */
  goToGap(): void {
    const places: { from: number; to: number }[] = [];
    this.editor.state.doc.descendants((node, position) => {
      const gaps = node.isTextblock
        ? findGaps(node.textBetween(0, node.content.size, '', '\n'))
        : [];
      places.push(
        ...gaps.map(({ start, end }) => ({ from: position + 1 + start, to: position + 1 + end })),
      );
    });
    if (places.length) this.editor.commands.setTextSelection(places[0]);
    this.focus();
  }

  clear(): void {
    this.editor.commands.clearContent();
  }

  destroy(): void {
    this.editor.destroy();
  }
}

function toPlainText({ text = '\n', marks }: Node): string {
  const href: string | undefined = marks.find(({ type }) => type.name === 'link')?.attrs['href'];
  return (href && !href.endsWith(text) ? `${text} (${href})` : text).replaceAll('\u00a0', ' ');
}
