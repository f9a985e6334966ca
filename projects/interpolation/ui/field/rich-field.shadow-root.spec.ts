import { RichField } from './rich-field';

describe('a contenteditable in a shadow root, in Safari', () => {
  const chromiumOnly = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'getSelection')!;

  beforeEach(() => Reflect.deleteProperty(ShadowRoot.prototype, 'getSelection'));
  afterEach(() => Object.defineProperty(ShadowRoot.prototype, 'getSelection', chromiumOnly));

  /** Selects `ell` in `Hello`. `getRoots` reads the arguments of `getComposedRanges`. */
  function readSelection(getRoots: (argument: unknown) => unknown[]) {
    const root = document.createElement('div').attachShadow({ mode: 'open' });
    const element = root.appendChild(document.createElement('div'));
    element.contentEditable = 'true';
    const text = element.appendChild(document.createTextNode('Hello'));
    const range = new StaticRange({
      startContainer: text,
      startOffset: 1,
      endContainer: text,
      endOffset: 4,
    });
    const getComposedRanges = (argument: unknown) =>
      getRoots(argument).includes(root) ? [range] : [];
    spyOn(document, 'getSelection').and.returnValue({ getComposedRanges } as Selection);
    return new RichField(element, (markup) => markup).getSelectedRange();
  }

  it('finds the selection if getComposedRanges takes options', () => {
    const selected = readSelection(
      (options) => (options as GetComposedRangesOptions).shadowRoots ?? [],
    );
    expect(selected).toEqual({ start: 1, end: 4 });
  });

  it('finds the selection if getComposedRanges takes only shadow roots, as in early Safari 17', () => {
    const selected = readSelection((root) => {
      if (!(root instanceof ShadowRoot)) throw new TypeError('Argument 1 must be a ShadowRoot');
      return [root];
    });
    expect(selected).toEqual({ start: 1, end: 4 });
  });
});
