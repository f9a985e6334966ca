import { Draft } from './draft';

describe('Draft', () => {
  /** The gaps of "Hi , welcome" after edits, each given as the new text with the caret at `^`. */
  function edited(...texts: string[]) {
    const draft = new Draft();
    draft.edit('Hi , welcome');
    draft.addGaps([{ name: 'name', offset: 3 }]);
    for (const text of texts) draft.edit(text.replace('^', ''), text.indexOf('^'));
    return draft;
  }
  const offsetsOf = (draft: Draft) => draft.gaps().map(({ offset }) => offset);

  it('follows a gap through edits elsewhere', () => {
    expect(offsetsOf(edited('Hi ^Hi , welcome', 'Hi Hi , welcome!^'))).toEqual([6]);
  });

  it('closes a gap that is filled in or deleted, but not for a space', () => {
    expect(offsetsOf(edited('Hi A^, welcome'))).toEqual([]);
    expect(offsetsOf(edited('Hi^, welcome'))).toEqual([]);
    expect(offsetsOf(edited('^'))).toEqual([]);
    expect(offsetsOf(edited('Hi  ^, welcome'))).toEqual([3]);
  });

  it('opens it again on undo', () => {
    const draft = edited('Hi A^, welcome');
    draft.revisit('Hi , welcome');
    expect(offsetsOf(draft)).toEqual([3]);
  });
});
