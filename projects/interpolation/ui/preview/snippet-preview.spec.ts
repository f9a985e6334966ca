import { TestBed } from '@angular/core/testing';
import { provideInterpolation, withExpressions } from 'ngx-snippet-interpolation';
import { SnippetPreview } from '../public-api';

describe('SnippetPreview', () => {
  async function show(inputs: Record<string, unknown>) {
    const fixture = TestBed.createComponent(SnippetPreview);
    for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
    await fixture.whenStable();
    const all = (selector) => [...fixture.nativeElement.querySelectorAll(selector)];
    const texts = (selector) => all(selector).map((each) => each.textContent);
    return { preview: fixture.componentInstance, all, texts };
  }

  it('marks values, names missing ones, and keeps the text as it is', async () => {
    const { texts } = await show({ text: 'Hi {{a}},\n {{b.c}}!', context: { a: '<b>' } });
    expect(texts('.value')).toEqual(['<b>']);
    expect(texts('.result')).toEqual(['Hi <b>,\n missing: b.c!']);
  });

  it('shows a partly missing value with its text, and names only the paths without a value', async () => {
    TestBed.configureTestingModule({ providers: [provideInterpolation(withExpressions())] });
    const { texts } = await show({ text: "{{ title + ' ' + last }},", context: { title: 'Dr' } });
    expect(texts('.result')).toEqual(['Dr missing: last,']);
  });

  it('shows {{ cursor }} without reporting it as missing', async () => {
    const { texts } = await show({ text: 'Hi {{ cursor }}!', options: { missing: 'throw' } });
    expect([texts('.result'), texts('.cursor'), texts('li')]).toEqual([['Hi !'], [''], []]);
  });

  it('lists errors and warnings, and applies a suggestion', async () => {
    const options = { variables: ['name'] };
    const { preview, all, texts } = await show({
      text: '{{a()}} {{nmae}}',
      options,
      fixable: true,
    });
    expect(texts('li strong')).toEqual(['Error, line 1, column 1:', 'Warning, line 1, column 9:']);
    const fixed = jasmine.createSpy();
    preview.fixed.subscribe(fixed);
    all('button')[0].click();
    expect(fixed).toHaveBeenCalledOnceWith('{{a()}} {{name}}');
  });

  it('lists an error that only occurs during rendering', async () => {
    const context = { a: { toString: () => JSON.parse('{') } };
    const { texts } = await show({ text: '{{a}}', context });
    expect(texts('li.error')).toEqual([jasmine.stringContaining('could not be filled in')]);
  });

  it("renders HTML through Angular's sanitiser", async () => {
    spyOn(console, 'warn');
    const text = '<b onclick="go()">{{a}}</b>';
    const { all } = await show({ text, context: { a: '<i>' }, options: { escape: 'html' } });
    expect(all('.rendered')[0].innerHTML).toBe('<b>&lt;i&gt;</b>');
  });
});
