import { nextFrame } from '../../testing/next-frame';
import { OverlayPainter } from './overlay-painter';

describe('OverlayPainter', () => {
  let container: HTMLElement;
  let textarea: HTMLTextAreaElement;
  let painter: OverlayPainter;
  let root: ShadowRoot;

  beforeEach(async () => {
    container = document.body.appendChild(document.createElement('div'));
    textarea = container.appendChild(document.createElement('textarea'));
    textarea.style.cssText =
      'width: 200px; height: 60px; margin: 9px; border: 2px solid; padding: 5px; line-height: 20px';
    // The overlay's shadow root is closed, so only a spy can get hold of it.
    const attachShadow = spyOn(Element.prototype, 'attachShadow').and.callThrough();
    painter = new OverlayPainter(textarea, window);
    root = attachShadow.calls.mostRecent().returnValue;
    // The painter's `ResizeObserver` reports the textarea's size at the end of the first frame.
    await nextFrame();
    await nextFrame();
  });

  afterEach(() => {
    painter.destroy();
    container.remove();
  });

  /** Sets the text, and paints each `X` in it as an error. */
  function paint(text: string) {
    textarea.value = text;
    const offsets = [...text.matchAll(/X/g)].map(({ index }) => index);
    painter.paint(
      text,
      offsets.map((start) => ({ kind: 'error', start, end: start + 1 })),
    );
    painter.align();
  }

  const getLines = () => [...root.querySelectorAll('div > div')];
  const getError = () => root.querySelector('.ngx-snippet-error') as HTMLElement;

  it('underlines a range in a copy of the text that screen readers and clicks ignore', () => {
    paint('<b>X');
    expect(root.textContent).toBe('<b>X');
    expect(getError().textContent).toBe('X');
    expect(getComputedStyle(getError()).textDecorationStyle).toBe('wavy');
    expect(textarea.nextElementSibling).toBe(root.host);
    expect(root.host.matches('[inert][aria-hidden=true]')).toBeTrue();
  });

  it('lays each line over the same line of the textarea, also after scrolling', () => {
    const getLinePosition = () => {
      const [line, field] = [getLines()[2], textarea].map((each) => each.getBoundingClientRect());
      return [Math.round(line.left - field.left), Math.round(line.top - field.top)];
    };
    paint('a\n\nX\nb\nc\nd\ne');
    // The border and the padding take 7 pixels, and each line takes 20.
    expect(getLinePosition()).toEqual([7, 47]);
    textarea.scrollTop = 30;
    painter.align();
    expect(getLinePosition()).toEqual([7, 17]);
  });

  it('replaces only the lines that have changed', () => {
    paint('X\nold\nlast');
    const before = getLines();
    paint('X\nnew\nadded\nlast');
    expect(getLines().map((line) => before.indexOf(line))).toEqual([0, -1, -1, 2]);
  });

  it('keeps the copy equal to the text when equal lines are added and removed', () => {
    for (const text of ['X\nX', 'X\nX\nX', 'X', 'a\nX\na', 'a\nX\na\nX\na', 'X\n\n', '\nX']) {
      paint(text);
      expect(getLines().map((line) => line.textContent)).toEqual(text.split('\n'));
    }
  });

  it('is in the page only while it has ranges, and until it is destroyed', () => {
    paint('X');
    paint('plain');
    expect(root.host.isConnected).toBeFalse();
    paint('X');
    expect(root.host.isConnected).toBeTrue();
    painter.destroy();
    expect(root.host.isConnected).toBeFalse();
  });
});
