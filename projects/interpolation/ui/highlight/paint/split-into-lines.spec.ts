import { PaintedRange } from './painter';
import { splitIntoLines } from './split-into-lines';

describe('splitIntoLines', () => {
  /** Writes a piece as its text, followed by its kinds: `b:tag`. */
  function split(text: string, ...ranges: PaintedRange[]) {
    return splitIntoLines(text, ranges).map((pieces) =>
      pieces.map(({ text, kinds }) => [text, ...kinds].join(':')),
    );
  }

  it('continues a range on the next line', () => {
    expect(split('ab\ncd', { kind: 'tag', start: 1, end: 4 })).toEqual([
      ['a', 'b:tag'],
      ['c:tag', 'd'],
    ]);
  });

  it('keeps empty lines, also at the start and the end', () => {
    expect(split('\na\n\nb\n')).toEqual([[], ['a'], [], ['b'], []]);
  });

  it('gives overlapping ranges their kinds in the order of painting', () => {
    expect(
      split('abcd', { kind: 'error', start: 1, end: 4 }, { kind: 'placeholder', start: 0, end: 2 }),
    ).toEqual([['a:placeholder', 'b:placeholder:error', 'cd:error']]);
  });

  it('continues a range after another range of the same kind has ended inside it', () => {
    expect(
      split('abcd', { kind: 'error', start: 0, end: 3 }, { kind: 'error', start: 1, end: 2 }),
    ).toEqual([['a:error', 'b:error', 'c:error', 'd']]);
  });

  it('paints nothing for an empty range', () => {
    expect(split('ab', { kind: 'error', start: 0, end: 0 })).toEqual([['ab']]);
  });
});
