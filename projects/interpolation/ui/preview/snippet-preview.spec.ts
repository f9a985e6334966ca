import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  provideInterpolation,
  standardPipes,
  trustedHtml,
  withBlocks,
  withExpressions,
  withPipes,
} from 'ngx-snippet-interpolation';
import { SnippetPreview, provideSnippetLabels } from '../public-api';

@Component({
  imports: [SnippetPreview],
  template: `<form (input)="onEvent()" (change)="onEvent()">
    <ngx-snippet-preview askForMissing [text]="text()" [options]="{ missing: 'throw' }" />
  </form>`,
})
class HostForm {
  readonly text = signal('');
  readonly onEvent = jasmine.createSpy();
}

describe('SnippetPreview', () => {
  async function show(inputs: Record<string, unknown>) {
    const fixture = TestBed.createComponent(SnippetPreview);
    for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
    await fixture.whenStable();
    const all = (selector) => [...fixture.nativeElement.querySelectorAll(selector)];
    const texts = (selector) => all(selector).map((each) => each.textContent);
    return { fixture, preview: fixture.componentInstance, all, texts };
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
    expect(all('.rendered')[0].innerHTML).toBe(
      '<b><mark class="value" title="a">&lt;i&gt;</mark></b>',
    );
  });

  it('keeps the focus when the fixed text arrives later', async () => {
    const options = { variables: ['name'] };
    const { fixture, all } = await show({ text: '{{nmae}}', options, fixable: true });
    all('button')[0].focus();
    all('button')[0].click();
    await fixture.whenStable();
    fixture.componentRef.setInput('text', '{{name}}');
    await fixture.whenStable();
    expect(document.activeElement).toBe(fixture.nativeElement);
  });

  it('moves the focus to the next suggestion', async () => {
    const options = { variables: ['name'] };
    const { fixture, preview, all } = await show({
      text: '{{nmae}} {{naem}}',
      options,
      fixable: true,
    });
    preview.fixed.subscribe((text) => fixture.componentRef.setInput('text', text));
    all('button')[1].focus();
    all('button')[1].click();
    await fixture.whenStable();
    expect(all('button')).toEqual([document.activeElement]);
  });

  it("names a variable by the field label, or else by its description's label", async () => {
    const field = (path) => (path === 'b' ? 'From field' : undefined);
    TestBed.configureTestingModule({ providers: [provideSnippetLabels({ field })] });
    const variables = ['a', 'b', 'c', 'ask.d'].map((path) => ({ path, label: `Label ${path}` }));
    const { all, texts } = await show({
      text: '{{a}} {{b}} {{c}} {{ask.d}}',
      context: { c: 1 },
      options: { variables },
      askForMissing: true,
    });
    expect(texts('.result')).toEqual([
      'missing: Label a missing: From field 1 question: Label ask.d',
    ]);
    expect([all('.value')[0].title, texts('label')]).toEqual(['Label c (c)', ['Label ask.d']]);
  });

  describe('in the formatted result', () => {
    async function showHtml(text: string, context = {}, variables?) {
      spyOn(console, 'warn');
      const shown = await show({ text, context, options: { escape: 'html', variables } });
      return { ...shown, rendered: shown.all('.rendered')[0] };
    }

    it('marks values, gaps and questions', async () => {
      const { rendered, texts } = await showHtml('<p>{{a}} gets <b>{{sum}}</b> {{ask.when}}</p>', {
        a: 'Zoë & <Co>',
      });
      expect(rendered.textContent).toBe('Zoë & <Co> gets missing: sum question: When');
      expect(texts('.rendered mark.value')).toEqual(['Zoë & <Co>']);
      expect(getComputedStyle(rendered.querySelector('b mark')).borderTopStyle).toBe('dashed');
    });

    it("marks a gap in a link's address after the link, and leaves addresses as they are", async () => {
      const { rendered, all } = await showHtml(
        '<a href="/o/{{id}}">Order</a>, <a href="{{url}}">help</a><img alt="{{alt}}">.',
        { url: 'https://example.com/?a=1&b=2' },
      );
      expect(rendered.textContent).toBe('Ordermissing: id, helpmissing: alt.');
      expect(all('.rendered a').map((link) => link.getAttribute('href'))).toEqual([
        '/o/',
        'https://example.com/?a=1&b=2',
      ]);
      expect(all('.rendered a mark')).toEqual([]);
    });

    it('marks each text of a value that is markup', async () => {
      const list = trustedHtml('<ul>\n<li>One</li>\n<li>Two</li></ul>');
      const { texts } = await showHtml('{{list}} end', { list });
      expect(texts('.rendered mark.value')).toEqual(['One', 'Two']);
    });

    it('takes no mark from a value, a label or the markup', async () => {
      const fake = '<mark class="missing">x</mark>';
      const { texts } = await showHtml(`${fake}{{a}}{{b}}`, { a: `</mark>${fake}` }, [
        'a',
        { path: 'b', label: `">${fake}` },
      ]);
      expect(texts('.rendered mark.missing')).toEqual([`missing: ">${fake}`]);
      expect(texts('.rendered mark.value')).toEqual([`</mark>${fake}`]);
    });

    for (const text of [
      '<p hidden><b hidden>{{a}}</b></p>',
      '<p class="page-hidden">{{a}}</p>',
      '<details><summary>More</summary>{{a}}</details>',
      '<video><img alt="{{a}}"></video>',
      '<template>{{a}}</template>',
      '<textarea>{{a}}</textarea>',
      '<input value="{{a}}">',
      '<p data-id="{{a}}">x</p>',
      '<table><tr title="{{a}}"><td>x</td></tr></table>',
      '<p><a href="/{{a}}">x<p>y',
    ]) {
      it(`shows the gap in ${text} once`, async () => {
        const { fixture, all } = await showHtml(text);
        const style = fixture.nativeElement.appendChild(document.createElement('style'));
        style.textContent = '.page-hidden { display: none !important }';
        expect(all('.rendered mark.missing').map((mark) => mark.checkVisibility())).toEqual([true]);
      });
    }
  });

  describe('questions', () => {
    const REFUND = '{% if ask.refund %}You get {{ ask.sum | number }}.{% else %}Sorry.{% endif %}';

    beforeEach(() => {
      const providers = [provideInterpolation(withPipes(standardPipes), withBlocks())];
      TestBed.configureTestingModule({ providers });
    });

    async function showFields(text: string) {
      const fixture = TestBed.createComponent(HostForm);
      const all = (selector) => [...fixture.nativeElement.querySelectorAll(selector)];
      const user = {
        host: fixture.componentInstance,
        all,
        result: () => all('.result')[0]?.textContent,
        async write(snippet: string) {
          fixture.componentInstance.text.set(snippet);
          await fixture.whenStable();
        },
        async choose(index: number) {
          all('[type=radio]')[index].click();
          await fixture.whenStable();
        },
        async type(value: string) {
          const [field] = all('[type=text], textarea');
          field.value = value;
          field.dispatchEvent(new Event('input', { bubbles: true }));
          await fixture.whenStable();
        },
      };
      await user.write(text);
      return user;
    }

    it("are not missing values, even under missing: 'throw'", async () => {
      const text = '{{ ask.refundAmount }} {{ name }}';
      const { texts } = await show({ text, options: { missing: 'throw' } });
      expect(texts('.question')).toEqual(['question: Refund amount']);
      expect(texts('li')).toEqual([jasmine.stringContaining('no value for "name"')]);
    });

    it('are named above the result if they only choose a branch', async () => {
      const { all, texts } = await show({ text: REFUND });
      expect([texts('.conditions .question'), texts('.result')]).toEqual([['Refund'], ['Sorry.']]);
      expect(all('input')).toEqual([]);
    });

    it('get fields with askForMissing, which lead to every branch', async () => {
      const user = await showFields(`${REFUND} {{ name }}`);
      expect(user.all('input').length).toBe(2);
      await user.choose(0);
      expect(user.result()).toBe('You get question: Sum. missing: name');
      expect(user.all('.conditions')).toEqual([]);
      await user.type('1.250,5');
      expect(user.result()).toBe('You get 1,250.5. missing: name');
      await user.choose(1);
      expect(user.result()).toBe('Sorry. missing: name');
    });

    it('keep their answers while the snippet is edited, and even broken', async () => {
      const user = await showFields(REFUND);
      await user.choose(0);
      await user.type('5');
      await user.write(`${REFUND} {% if`);
      await user.write(`${REFUND} Bye`);
      expect(user.result()).toBe('You get 5. Bye');
      expect([user.all(':checked').length, user.all('[type=text]')[0].value]).toEqual([1, '5']);
    });

    it('do not use an answer that no longer fits the snippet', async () => {
      const user = await showFields('{% if ask.a %}y{% endif %}');
      await user.choose(0);
      await user.write('{{ ask.a }}');
      expect(user.result()).toBe('question: A');
      await user.type('soon');
      await user.write('{{ ask.a | number }}');
      expect([user.result(), user.all('.hint').length]).toEqual(['question: A', 1]);
      await user.write('{{ ask.a | date }}');
      expect([user.result(), user.all('li')]).toEqual(['question: A', []]);
    });

    it('get checkboxes, lists and defaults, as in the form', async () => {
      const user = await showFields(
        "{% if ask.d contains 'id' %}ID {% endif %}{% for s in ask.s %}<{{ s }}>{% endfor %} {{ ask.n | default:3 }}",
      );
      expect(user.all('textarea').map(({ placeholder }) => placeholder)).toEqual(['', '3']);
      user.all('[type=checkbox]')[0].click();
      await user.type('a\nb');
      expect(user.result()).toBe('ID <a><b> 3');
    });

    it("stay out of the app's form", async () => {
      const user = await showFields(REFUND);
      const [form] = user.all('form');
      expect(form.checkValidity()).toBeTrue();
      await user.choose(0);
      await user.type('abc');
      expect(user.all('input').map((input) => input.form)).toEqual([null, null, null]);
      expect([form.checkValidity(), [...(new FormData(form) as never)]]).toEqual([true, []]);
      expect(user.host.onEvent).not.toHaveBeenCalled();
    });
  });
});
