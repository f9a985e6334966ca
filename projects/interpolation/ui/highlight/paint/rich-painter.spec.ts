import { RichField } from '../../field/rich-field';
import { readHighlights } from '../../testing/read-highlights';
import { PaintedRange } from './painter';
import { RichPainter } from './rich-painter';

describe('RichPainter', () => {
  let frame: HTMLIFrameElement;
  let view: typeof window;

  // Each spec has a frame of its own, so that no highlights or styles are left in the page.
  beforeEach(() => {
    frame = document.body.appendChild(document.createElement('iframe'));
    view = frame.contentWindow as typeof window;
  });

  afterEach(() => frame.remove());

  function paintEditor(html: string, ...ranges: PaintedRange[]) {
    const editor = view.document.body.appendChild(view.document.createElement('div'));
    editor.contentEditable = 'true';
    editor.innerHTML = html;
    const field = new RichField(editor, (markup) => markup);
    const painter = new RichPainter(field, view);
    painter.paint(field.read().text, ranges);
    return { editor, painter };
  }

  it("paints across formatting and in a later paragraph, and leaves the editor's DOM alone", () => {
    const html = '<p>Hi</p><p>{{ <b>a</b> }}!</p>';
    const { editor } = paintEditor(html, { kind: 'placeholder', start: 3, end: 10 });
    expect(readHighlights(editor, 'placeholder')).toEqual(['{{ a }}']);
    expect(editor.innerHTML).toBe(html);
  });

  it('replaces the ranges that it painted before', () => {
    const { editor, painter } = paintEditor('ab', { kind: 'error', start: 0, end: 1 });
    painter.paint('ab', [{ kind: 'tag', start: 1, end: 2 }]);
    expect(readHighlights(editor, 'error')).toEqual([]);
    expect(readHighlights(editor, 'tag')).toEqual(['b']);
  });

  it('shares a style sheet with other fields, and removes only its own ranges', () => {
    const first = paintEditor('a', { kind: 'error', start: 0, end: 1 });
    const second = paintEditor('b', { kind: 'error', start: 0, end: 1 });
    first.painter.destroy();
    expect(readHighlights(first.editor, 'error')).toEqual([]);
    expect(readHighlights(second.editor, 'error')).toEqual(['b']);
    expect(view.document.adoptedStyleSheets.length).toBe(1);
  });

  it('paints an error over a warning, whichever comes first', () => {
    paintEditor('a', { kind: 'error', start: 0, end: 1 }, { kind: 'warning', start: 0, end: 1 });
    const getPriority = (name: string) => view.CSS.highlights.get(name)?.priority ?? NaN;
    expect(getPriority('ngx-snippet-error')).toBeGreaterThan(getPriority('ngx-snippet-warning'));
  });

  it("passes the page's theme on to an editor's frame", () => {
    const { editor, painter } = paintEditor('a', { kind: 'error', start: 0, end: 1 });
    frame.style.setProperty('--ngx-snippet-error', 'purple');
    painter.align();
    expect(view.getComputedStyle(editor).getPropertyValue('--ngx-snippet-error')).toBe('purple');
  });
});
