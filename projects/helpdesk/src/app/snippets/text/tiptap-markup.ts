import { createDocument, getHTMLFromFragment, getSchema } from '@tiptap/core';
import StarterKit from '@tiptap/starter-kit';

/** The extensions for writing snippets. They add nothing to the markup that the author did not. */
export const EXTENSIONS = [
  StarterKit.configure({
    link: {
      // A path such as `customer.email` looks like a web address.
      autolink: false,
      linkOnPaste: false,
      openOnClick: false,
      HTMLAttributes: { target: null, rel: null },
    },
    // It would add a paragraph after a final list as soon as the editor gets the focus.
    trailingNode: false,
  }),
];

const SCHEMA = getSchema(EXTENSIONS);

/** Returns the markup that Tiptap would write after it has loaded `markup`. */
export function toTiptapMarkup(markup: string): string {
  return getHTMLFromFragment(createDocument(markup, SCHEMA).content, SCHEMA);
}
