// The states of a `CaretList`, and the transitions between them. Nothing here touches the DOM.

import { TextRange } from '../field/field';
import { Trigger } from './list-source';

/** The selection at the call of `open()`, and the text after it. */
export interface RangeAtOpen extends TextRange {
  readonly textAfter: string;
}

/** Whether there is a list. `start` is the index of its trigger in the field's text. */
export type ListState =
  | { readonly name: 'closed' }
  /** Escape has closed the list. Further typing after the same trigger does not reopen it. */
  | { readonly name: 'dismissed'; readonly start: number }
  /** The app has called `open()`, and the source has not yet been asked for a trigger. */
  | { readonly name: 'requested'; readonly rangeAtOpen: RangeAtOpen }
  /** The list is shown. It has a `rangeAtOpen` if it was requested. */
  | {
      readonly name: 'open';
      readonly start: number;
      readonly rangeAtOpen?: RangeAtOpen;
      /** Whether a Tab was blocked by loading options since the user last typed. */
      readonly wasTabBlocked?: boolean;
    };

/** Who is changing the field's text. */
export type EditState =
  | { readonly name: 'idle' }
  /** The user's edit has fired `beforeinput`, but not yet `input`. `finish` handles that edit. */
  | { readonly name: 'typing'; readonly finish: () => void }
  /** The source is handling a chosen item. */
  | { readonly name: 'choosing' }
  /** `replace()` has started an edit. In an editor, that takes a moment. */
  | { readonly name: 'replacing' };

/** What an open list has to offer. */
export interface ListContent {
  readonly isEmpty: boolean;
  readonly isPending: boolean;
  readonly hasActiveItem: boolean;
}

/** What a key does in an open list. With `close` and `pass`, the key also goes on to the field. */
export type KeyAction = 'choose' | 'down' | 'up' | 'dismiss' | 'wait' | 'close' | 'pass';

export const CLOSED: ListState = { name: 'closed' };
export const IDLE: EditState = { name: 'idle' };

/**
 * Returns the state for the trigger that is now before the caret. `typedLength` is the number of
 * characters that the last edit inserted.
 */
export function afterUpdate(
  state: ListState,
  trigger: Trigger | undefined,
  typedLength: number,
): ListState {
  if (!trigger) return CLOSED;
  const { start, query } = trigger;
  if (state.name === 'requested') return { name: 'open', start, rangeAtOpen: state.rangeAtOpen };
  if (state.name === 'closed' || state.start !== start) return { name: 'open', start };
  if (state.name === 'open') return typedLength ? { ...state, wasTabBlocked: false } : state;
  const isTriggerRetyped = typedLength > query.length;
  return isTriggerRetyped ? { name: 'open', start } : state;
}

/** A list that the app has opened leaves no trigger in the text, so there is none to remember. */
export function afterDismissal(state: ListState): ListState {
  return state.name === 'open' && !state.rangeAtOpen
    ? { name: 'dismissed', start: state.start }
    : CLOSED;
}

/** While the options load, only the first Tab is blocked, so that the user can always leave the field. */
export function afterWaiting(state: ListState, key: string): ListState {
  return state.name === 'open' && key === 'Tab' ? { ...state, wasTabBlocked: true } : state;
}

/** A dismissed trigger stays dismissed, for example after a paste. */
export function afterClose(state: ListState): ListState {
  return state.name === 'dismissed' ? state : CLOSED;
}

/** Ends one kind of edit, unless another has followed it, as `replacing` can follow `choosing`. */
export function afterEditEnds(state: EditState, ended: EditState['name']): EditState {
  return state.name === ended ? IDLE : state;
}

/** Decides what a key does in an open list. */
export function getKeyAction(state: ListState, key: string, content: ListContent): KeyAction {
  if (key === 'Escape') return 'dismiss';
  if (key === 'ArrowDown' && !content.isEmpty) return 'down';
  if (key === 'ArrowUp' && !content.isEmpty) return 'up';
  if (key !== 'Enter' && key !== 'Tab') return 'pass';
  if (content.hasActiveItem) return 'choose';
  // The options are still loading, so the key must neither choose one nor lead to sending the reply.
  const isSecondTab = key === 'Tab' && state.name === 'open' && state.wasTabBlocked;
  return content.isPending && !isSecondTab ? 'wait' : 'close';
}
