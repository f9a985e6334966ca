import { Editor } from '@tiptap/core';
import { isHistoryTransaction } from '@tiptap/pm/history';
import { Node } from '@tiptap/pm/model';
import StarterKit from '@tiptap/starter-kit';
import { Draft } from './draft';

/** The Tiptap editor of a reply, which keeps a draft up to date. */
export class ReplyEditor {
  private readonly editor: Editor;

  constructor(element: HTMLElement, draft: Draft, onSend: () => void) {
    this.editor = new Editor({
      element,
      content: draft.markup(),
      parseOptions: { preserveWhitespace: true },
      extensions: [StarterKit.configure({ link: { openOnClick: false } })],
      textDirection: 'auto',
      // A snippet comes in as a paste, and the `*` in a customer's words must not become italics.
      enablePasteRules: false,
      // Its few rules are in styles.css.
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
      onUpdate: ({ editor, transaction }) => {
        const { doc, selection } = editor.state;
        draft.markup.set(editor.getHTML());
        if (isHistoryTransaction(transaction)) draft.revisit(textUpTo(doc));
        else draft.edit(textUpTo(doc), textUpTo(doc, selection.head).length);
      },
    });
  }

  /** The reply for a plain-text mail: with its bullets, and the address of each link. */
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

  /** Turns an offset in the editor's `textContent` into one in the draft's text, which has lines. */
  toDraftOffset(offset: number): number {
    const text = textUpTo(this.editor.state.doc);
    let index = 0;
    for (let passed = 0; passed < offset && index < text.length; index++) {
      if (text[index] !== '\n') passed++;
    }
    return index;
  }

  /** Focuses it, at an offset in the draft's text if one is given. */
  focus(offset?: number): void {
    const { doc } = this.editor.state;
    if (offset !== undefined) {
      let position = offset + 1;
      while (position < doc.content.size && textUpTo(doc, position).length < offset) position++;
      this.editor.commands.setTextSelection(position);
    }
    this.editor.view.focus();
  }

  clear(): void {
    this.editor.commands.clearContent();
  }

  destroy(): void {
    this.editor.destroy();
  }
}

function textUpTo(doc: Node, position = doc.content.size): string {
  return doc.textBetween(0, position, '\n', '\n');
}

function toPlainText({ text = '\n', marks }: Node): string {
  const href: string | undefined = marks.find(({ type }) => type.name === 'link')?.attrs['href'];
  return (href && !href.endsWith(text) ? `${text} (${href})` : text).replaceAll('\u00a0', ' ');
}
