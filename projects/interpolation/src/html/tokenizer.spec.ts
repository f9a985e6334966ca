import {
  findEditorTags,
  getEditorTagAt,
  removeEditorTags,
  replaceEditorTags,
  tokenizeAttributes,
  tokenizeHtml,
} from './tokenizer';

describe('tokenizeHtml', () => {
  const describeTokens = (html) => [...tokenizeHtml(html)].map((t) => `${t.type} ${t.source}`);

  for (const [html, ...tokens] of [
    ['<p id="a">1 < 2</p>', 'startTag <p id="a">', 'text 1 < 2', 'endTag </p>'],
    ['<a title="a>b" c=\'<\'>x', 'startTag <a title="a>b" c=\'<\'>', 'text x'],
    ["<p title=it's>'", "startTag <p title=it's>", "text '"],
    ['a<b && c>d', 'text a', 'startTag <b && c>', 'text d'],
    ['<!-- <b> --!>a<!-->', 'comment <!-- <b> --!>', 'text a', 'comment <!-->'],
    ['<!doctype html><?x></ >', 'comment <!doctype html>', 'comment <?x>', 'comment </ >'],
    [
      '<style><b></styles></STYLE >',
      'startTag <style>',
      'rawText <b></styles>',
      'endTag </STYLE >',
    ],
    ['<plaintext></plaintext>', 'startTag <plaintext>', 'rawText </plaintext>'],
    ['a<a href="x>', 'text a', 'unfinishedTag <a href="x>'],
  ]) {
    it(`splits ${html}`, () => expect(describeTokens(html)).toEqual(tokens));
  }

  it('gives the name in lower case, and the offsets', () => {
    expect([...tokenizeHtml('a<BR/>')][1]).toEqual({
      type: 'startTag',
      source: '<BR/>',
      name: 'br',
      isSelfClosing: true,
      start: 1,
      end: 6,
    });
  });

  it('reads a slash after an unquoted value as part of the value', () => {
    expect([...tokenizeHtml('<svg a=b/>')][0].isSelfClosing).toBeFalse();
  });
});

describe('tokenizeAttributes', () => {
  it('gives each value with its offsets, even if its closing quote is missing', () => {
    const html = `x<a HREF = "/x" b c=d e='' f="g'`;
    const attributes = [...tokenizeAttributes([...tokenizeHtml(html)][1])];
    expect(attributes.map(({ name, value, isQuoted }) => [name, value, isQuoted])).toEqual([
      ['href', '/x', true],
      ['b', '', false],
      ['c', 'd', false],
      ['e', '', true],
      ['f', "g'", true],
    ]);
    for (const { start, end, value } of attributes) expect(html.slice(start, end)).toBe(value);
  });
});

describe("an editor's tags", () => {
  it('do not include comparisons', () => {
    const html = '<i class="x">a</i><b && c>d<!--e-->';
    expect([...findEditorTags(html)].map(({ type }) => type)).toEqual([
      'startTag',
      'endTag',
      'comment',
    ]);
    expect(removeEditorTags(html)).toBe('a<b && c>d');
    expect(replaceEditorTags(html, ({ name }) => `[${name}]`)).toBe('[i]a[i]<b && c>d[]');
  });

  it('can be looked up at an exact offset', () => {
    expect(getEditorTagAt('a<b>', 0)).toBeUndefined();
    expect(getEditorTagAt('a<b>', 1)?.end).toBe(4);
  });
});
