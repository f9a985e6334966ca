// The syntax tree of a snippet. Compiling, checking, the HTML rules and completion all read it.
//
// `Hi {% if vip %}dear {% endif %}{{ name }}` has these nodes:
//
//   text "Hi ", block (one branch, with the text "dear "), text "", placeholder, text ""
//
// Every list of nodes starts and ends with a text node, and has one between any two other nodes,
// even if it is empty. So each placeholder and tag has a text on both sides.

import { Diagnostic, SourceRange } from '../errors/diagnostic';
import { Message } from '../errors/message';

export interface SyntaxTree {
  readonly nodes: readonly SnippetNode[];
  /** The start markers that have no end marker after them. They are printed as text. */
  readonly unclosedMarkers: readonly SourceRange[];
}

/** A tag is a node of its own only if it is not closed, not known, or not part of any block. */
export type SnippetNode = TextNode | PlaceholderNode | BlockNode | Tag;

export interface TextNode extends SourceRange {
  readonly type: 'text';
  /** What it prints. Later phases edit it, for example to remove a line that holds only a tag. */
  text: string;
  /** The placeholder or tag that follows it. */
  next?: DelimitedNode;
}

/** `{{ customer.name }}`. */
export interface PlaceholderNode extends PlaceholderToken, Surroundings {
  /** Makes a value safe for the place where it stands. */
  escape?: (value: string) => string;
}

/** A block such as `{% if %}…{% endif %}`, with all of its content. */
export interface BlockNode {
  readonly type: 'block';
  /** One for the opening tag, and one for each `elsif`, `when` and `else`. */
  readonly branches: Branch[];
  /** Missing if the block is never closed. */
  endTag?: Tag;
  /** For a loop around one whole HTML list: the list's own tags, which are printed only once. */
  listTags?: { readonly opening: string; readonly closing: string };
}

/** A tag, and what stands between it and the next tag of its block. */
export interface Branch {
  readonly tag: Tag;
  readonly children: SnippetNode[];
}

/** `{% if vip %}`. */
export interface Tag extends TagToken, Surroundings {
  block?: BlockNode;
  /** Why the tag is not valid where it stands, such as an `if` without its `endif`. */
  error?: Diagnostic;
}

/** Anything that stands between a start marker and an end marker. */
export type DelimitedNode = PlaceholderNode | Tag;

/** What the tokenizer knows of a placeholder or a tag. The range includes both markers. */
export interface Delimited extends SourceRange {
  /** Where the start marker ends. */
  readonly innerStart: number;
  /** Where the end marker starts. */
  readonly innerEnd: number;
  /** What stands between the markers as the author saw it: in HTML, without tags and entities. */
  inner: string;
}

export interface PlaceholderToken extends Delimited {
  readonly type: 'placeholder';
}

export interface TagToken extends Delimited {
  readonly type: 'tag';
  /** Whether it has an end marker. If not, its range is just the start marker. */
  readonly isClosed: boolean;
  /** `inner` without spaces and dashes at its ends: `if vip` in `{%- if vip %}`. */
  readonly content: string;
  /** The first word. `elif` and `else if` are given as `elsif`. */
  readonly name: string;
  /** What follows that word. */
  readonly argument: string;
  /** Whether it is written `{%-`. */
  readonly trimsBefore: boolean;
  /** Whether it is written `-%}`. */
  readonly trimsAfter: boolean;
  /** It is missing for an end tag, and for a name that no block has. */
  readonly definition: TagDefinition | undefined;
}

/** What parsing, checking and completion know about a tag. Each block defines its own tags. */
export interface TagDefinition {
  /** A few words for the completion list. */
  readonly description: string;
  /** What has to follow its name. Without this, nothing may. */
  readonly argument?: TagArgument;
  /** Whether the text after it is repeated for each item of its argument, which must be a list. */
  readonly isLoop?: boolean;
  /** Whether its block is a note for authors, whose text is neither parsed nor printed. */
  readonly isComment?: boolean;
}

export interface TagArgument {
  /** Whether its expressions are conditions, or values to compare, to name or to loop over. */
  readonly type: 'condition' | 'value';
  /** A correct argument, for the error about an incomplete tag. */
  readonly example: string;
  /** Whether it lists values that are compared with the argument of the block's opening tag. */
  readonly isChoice?: boolean;
  /** Marks a tag that declares a variable. Choosing the tag writes this after its name: `item in `. */
  readonly declaration?: string;
  /** Returns the name that it declares. The variable can be read up to the block's next tag. */
  getVariable?(argument: string): string;
  /**
   * Returns its expressions, or `undefined` if it is incomplete. It may throw a `DiagnosticError`.
   * Without this method, the whole argument is one expression.
   */
  getExpressions?(argument: string): readonly string[] | undefined;
}

export type SnippetToken = PlaceholderToken | TagToken;

/** Where a placeholder or a tag stands. The escape mode fills in the optional members. */
export interface Surroundings {
  readonly textBefore: TextNode;
  readonly textAfter: TextNode;
  /** Its position in HTML, unless that is a URL. Nodes in one attribute share this object. */
  position?: { readonly kind: string };
  /** The URL that it is part of. */
  url?: UrlTemplate;
  /** Where it stands, in words, if no value can be made safe there. */
  unsafePosition?: Message;
  /** Set if a rich-text editor has left tags or entities inside it. */
  editorMarkup?: EditorMarkup;
  /**
   * Set if an editor ended a link too early, as in `<a …>a.example/</a>{{ id }}`, and the library has
   * extended the link over this node. The node's range then includes the whole link.
   */
  isInExtendedLink?: boolean;
}

export interface EditorMarkup {
  /** What stands between the markers, as it is stored. */
  readonly inner: string;
  /** The tags from inside, as they are printed before and after the value. */
  readonly before: string;
  readonly after: string;
}

/** A URL with placeholders. It can only be encoded and validated once all its values are known. */
export interface UrlTemplate {
  readonly nodes: readonly DelimitedNode[];
  /** Returns the encoded values, and the URL's own text before, between and after them. */
  readonly fill: (values: readonly { text: string; isVerbatim?: boolean }[]) => {
    texts: string[];
    values: string[];
  };
}

/** All placeholders and tags of a tree, in the order of the text. */
export function getDelimitedNodes({ nodes }: SyntaxTree): DelimitedNode[] {
  const all: DelimitedNode[] = [];
  for (let node = (nodes[0] as TextNode).next; node; node = node.textAfter.next) all.push(node);
  return all;
}

/** All text nodes of a tree, in the order of the text. */
export function getTextNodes(tree: SyntaxTree): TextNode[] {
  return [tree.nodes[0] as TextNode, ...getDelimitedNodes(tree).map(({ textAfter }) => textAfter)];
}
