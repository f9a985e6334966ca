import { TestBed } from '@angular/core/testing';
import {
  InterpolationCheckOptions,
  InterpolationService,
  provideInterpolation,
  withBlocks,
} from 'ngx-snippet-interpolation';
import { RichField } from '../field/rich-field';
import { TextField } from '../field/text-field';
import { FieldAnalysis } from './field-analysis';

const OPTIONS = { variables: ['name'] };

describe('FieldAnalysis', () => {
  let textarea: HTMLTextAreaElement;
  let service: InterpolationService;
  let analysis: FieldAnalysis;

  beforeEach(() => {
    TestBed.configureTestingModule({ providers: [provideInterpolation(withBlocks())] });
    service = TestBed.inject(InterpolationService);
    textarea = document.body.appendChild(document.createElement('textarea'));
    textarea.focus();
    analysis = new FieldAnalysis(new TextField(textarea), service);
  });

  afterEach(() => textarea.remove());

  /** Passes on a text with the caret at `^`. Returns each range as its kind and its text. */
  function update(marked: string, options: InterpolationCheckOptions = OPTIONS) {
    const text = marked.replace('^', '');
    const caret = marked.includes('^') ? marked.indexOf('^') : undefined;
    analysis.update({ text, caret }, options);
    return analysis.getRanges().map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
  }

  const getFlagged = (ranges: string[]) => ranges.filter((each) => /^(error|warning)/.test(each));

  it('gives a range to each placeholder, tag and comment', () => {
    expect(update('{% if name %}{{ name }}{% endif %}{% comment %}x{% endcomment %}')).toEqual([
      'tag {% if name %}',
      'placeholder {{ name }}',
      'tag {% endif %}',
      'comment {% comment %}x{% endcomment %}',
    ]);
  });

  it('checks the same text again when the options change', () => {
    expect(update('{{ city }}')).toEqual(['placeholder {{ city }}', 'warning {{ city }}']);
    expect(update('{{ city }}', { variables: ['city'] })).toEqual(['placeholder {{ city }}']);
  });

  it('takes HTML in a rich-text editor for text, and in a textarea for markup', () => {
    const text = '{{ <b>name</b> }}';
    expect(getFlagged(update(text, { escape: 'html' }))).toEqual([]);
    const editor = new RichField(document.createElement('div'), (markup) => markup);
    analysis = new FieldAnalysis(editor, service);
    expect(getFlagged(update(text, { escape: 'html' }))).toEqual([`error ${text}`]);
  });

  describe('while the author types', () => {
    beforeEach(() => update('^'));

    it('reports only the mistakes outside the placeholder that is being typed', () => {
      expect(getFlagged(update('{{ city }}{{ na^ }}'))).toEqual(['warning {{ city }}']);
    });

    it('reports the mistake once the caret has left, also after the caret returns', () => {
      update('Hi {{ na^ }}');
      expect(getFlagged(update('Hi {{ n^a }}'))).toEqual([]);
      expect(getFlagged(update('Hi^ {{ na }}'))).toEqual(['warning {{ na }}']);
      expect(getFlagged(update('Hi {{ na^ }}'))).toEqual(['warning {{ na }}']);
    });

    it('reports the mistake as soon as the end marker is typed', () => {
      expect(getFlagged(update('{{ na }}^'))).toEqual(['warning {{ na }}']);
    });

    it('reports the mistake when the field loses the focus', () => {
      update('{{ na^ }}');
      textarea.blur();
      expect(getFlagged(update('{{ na^ }}'))).toEqual(['warning {{ na }}']);
    });

    for (const unclosed of ['{{ name', '{% if name']) {
      it(`waits for the end marker of ${unclosed} until a new line starts`, () => {
        expect(getFlagged(update(`${unclosed}  ^`))).toEqual([]);
        expect(getFlagged(update(`${unclosed}  \n^`))).not.toEqual([]);
      });
    }
  });

  describe('at the caret', () => {
    function countAtCaret(marked: string) {
      update(marked);
      return analysis.getDiagnosticsAtCaret().length;
    }

    it('finds a mistake from its start to its end', () => {
      const texts = [
        'a {{ x^ }} b',
        'a ^{{ x }} b',
        'a {{ x }}^ b',
        'a^ {{ x }} b',
        'a {{ x }} ^b',
      ];
      expect(texts.map(countAtCaret)).toEqual([1, 1, 1, 0, 0]);
    });

    it('finds nothing while text is selected, or without the focus', () => {
      expect(countAtCaret('{{ x }}')).toBe(0);
      textarea.blur();
      expect(countAtCaret('{{ x^ }}')).toBe(0);
    });
  });
});
