import {
  CLOSED,
  IDLE,
  ListState,
  afterClose,
  afterDismissal,
  afterEditEnds,
  afterUpdate,
  afterWaiting,
  getKeyAction,
} from './list-state';

describe('The states of a list', () => {
  const rangeAtOpen = { start: 1, end: 3, textAfter: '!' };
  const open: ListState = { name: 'open', start: 3 };
  const dismissed: ListState = { name: 'dismissed', start: 3 };
  const trigger = { start: 3, query: 'ref' };

  it('opens at a trigger, and closes without one', () => {
    expect(afterUpdate(CLOSED, trigger, 1)).toEqual(open);
    for (const state of [open, dismissed]) expect(afterUpdate(state, undefined, 1)).toBe(CLOSED);
  });

  it('stays dismissed until a trigger is typed again', () => {
    expect(afterDismissal(open)).toEqual(dismissed);
    expect(afterUpdate(dismissed, trigger, 1)).toBe(dismissed);
    expect([afterClose(dismissed), afterClose(open)]).toEqual([dismissed, CLOSED]);
    expect(afterUpdate(dismissed, { start: 3, query: '' }, 1)).toEqual(open);
    expect(afterUpdate(dismissed, { start: 9, query: 'a' }, 0)).toEqual({ name: 'open', start: 9 });
  });

  it('keeps the range of open() only for the list that it has opened', () => {
    const state = afterUpdate({ name: 'requested', rangeAtOpen }, trigger, 0);
    expect(afterUpdate(state, trigger, 0)).toEqual({ name: 'open', start: 3, rangeAtOpen });
    expect(afterUpdate(state, { start: 9, query: '' }, 1)).toEqual({ name: 'open', start: 9 });
    expect(afterDismissal(state)).toBe(CLOSED);
  });

  it('goes on replacing after the choice that started it has ended', () => {
    expect(afterEditEnds({ name: 'replacing' }, 'choosing')).toEqual({ name: 'replacing' });
    expect(afterEditEnds({ name: 'choosing' }, 'choosing')).toBe(IDLE);
  });

  it('gives each key its action', () => {
    const content = { isEmpty: false, isPending: false, hasActiveItem: false };
    const getActions = (changes: object) =>
      ['Enter', 'Tab', 'ArrowDown', 'Escape', 'a']
        .map((key) => getKeyAction(open, key, { ...content, ...changes }))
        .join(' ');
    expect(getActions({ hasActiveItem: true })).toBe('choose choose down dismiss pass');
    expect(getActions({})).toBe('close close down dismiss pass');
    expect(getActions({ isEmpty: true, isPending: true })).toBe('wait wait pass dismiss pass');
  });

  it('lets a second Tab leave a list that is loading, unless the user has typed in between', () => {
    const loading = { isEmpty: true, isPending: true, hasActiveItem: false };
    const waited = afterWaiting(open, 'Tab');
    expect(getKeyAction(waited, 'Tab', loading)).toBe('close');
    expect(getKeyAction(waited, 'Enter', loading)).toBe('wait');
    expect(getKeyAction(afterUpdate(waited, trigger, 1), 'Tab', loading)).toBe('wait');
  });
});
