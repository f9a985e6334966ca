import { Component, Provider, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  SnippetVariable,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import { SnippetCompletion, provideSnippetLabels } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';

@Component({
  imports: [SnippetCompletion],
  template: `<textarea [ngxSnippetCompletion]="variables()" [snippetContext]="sample"></textarea>`,
})
class Host {
  readonly completion = viewChild.required(SnippetCompletion);
  readonly sample = { name: 'Ada', due: '2025-03-05' };
  readonly variables = signal<readonly (string | SnippetVariable)[]>([
    { path: 'name', label: 'First name', group: 'Customer', type: 'text' },
    { path: 'state', label: 'Status', group: 'Ticket', values: ['open', 'solved'] },
    { path: 'mail', label: "Customer's e-mail", group: 'Customer', description: 'Where we write' },
    { path: 'due', label: 'Due date', group: 'Ticket', type: 'date' },
    'ask.*',
  ]);
}

describe('SnippetCompletion with described variables', () => {
  async function start(...providers: Provider[]) {
    const pipes = withPipes({ ...standardPipes, ...replyPipes });
    TestBed.configureTestingModule({
      providers: [provideInterpolation(pipes, withBlocks()), ...providers],
    });
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    const user = new TextareaUser(fixture.nativeElement);
    const completion = fixture.componentInstance.completion();
    return { fixture, user, completion };
  }

  it('lists the variables under their headings, with label, path and sample', async () => {
    const { user, completion } = await start();
    user.type('{{');
    expect(user.titles).toEqual(['First name', "Customer's e-mail", 'Status', 'Due date', 'ask.*']);
    expect(user.options[0].textContent).toMatch(/First name\s+name\s+Ada/);
    expect(user.options[2].closest('[role=group]')?.ariaLabel).toBe('Ticket');
    expect(completion.variables()).toEqual(['name', 'state', 'mail', 'due', 'ask.*']);
  });

  for (const [typed, result] of [
    ['{{ first name\n', '{{ name }}^'],
    ['{{ where we\n', '{{ mail }}^'],
    ['{{ e-mail\n', '{{ mail }}^'],
    ['{{ due date\n', '{{ due }}^'],
    ['{{ name \n', '{{ name \n^'],
    ['{% if due and first n\n', '{% if due and name^ %}'],
    ['{% if state != "so\n', "{% if state != 'solved' %}^"],
    ['{%case\nstatus\n%}{%when\n\n', "{% case state %}{% when 'open' %}^{% endcase %}"],
    ['{%unless\nstatus\n -%}', '{% unless state -%}^{% endunless %}'],
    ['{%comment\n %}x', '{% comment %}x^{% endcomment %}'],
    ['{{ due | addD\n3}}', '{{ due | addDays:3 }}^'],
    ["{{ name | def\n'}}", "{{ name | default:'}}^ }}"],
    ['{{name\n }} {{name\n}}}}', '{{ name }} {{ name }}}}^'],
    ['{{name\n {{ due }}', '{{ name }} {{ due }}^'],
    ['{{quest\nrefund amount\n', '{{ ask.refundAmount }}^'],
    ['{{quest\nrefund amount\n }}.', '{{ ask.refundAmount }}.^'],
    ['{%if\nstatus\n\nsol\nDone', "{% if state == 'solved' %}Done^{% endif %}"],
    ['{%if\nstatus\nis n\n\n', "{% if state != 'open' %}^{% endif %}"],
    ['{%if\nstatus\n == sol\n %}', "{% if state == 'solved' %}^{% endif %}"],
    ['{%if\nfirst\nhas\nHi', '{% if name %}Hi^{% endif %}'],
    ['{%if\nfirst\n\nHi', '{% if name %}Hi^{% endif %}'],
    ['{%if\nfirst\ncont\nvan der\n', "{% if name contains 'van der' %}^{% endif %}"],
    ["{%if\nfirst\nis\nO'Neil\n", "{% if name == 'O\\'Neil' %}^{% endif %}"],
    ["{%if\nfirst\nis\n'New Y\n", "{% if name == 'New Y' %}^{% endif %}"],
    ['{%if\ndue\nafter\n2030-01-31\n', "{% if due > '2030-01-31' %}^{% endif %}"],
    ['{% unless due is bef\ndue\n', '{% unless due < due %}^'],
    ['{% if state \n\n', "{% if state == 'open' %}^"],
    ['{{name\n|upp\n!', '{{ name | uppercase }}!^'],
    ['{{name\n| lowercase }}', '{{ name | lowercase }}^'],
    ['{{due\n|date\n|upp\n', '{{ due | date | uppercase }}^'],
    ['{{name\n | Support', '{{ name }} | Support^'],
    ['{{quest\nWhich colour?\n', '{{ ask.whichColour }}^'],
    ['{{ ask.Which colour?\n', '{{ ask.whichColour }}^'],
    ['{{quest\ne-mail\n', '{{ ask.eMail }}^'],
    ['{{quest\n2nd address\n', '{{ ask._2ndAddress }}^'],
    ["{{quest\nCustomer's size (cm) / No.\n", '{{ ask.customersSizeCmNo }}^'],
    ['{{quest\n¿Qué color?\n', '{{ ask.quéColor }}^'],
    ['{{quest\nCouleur ?\n', '{{ ask.couleur }}^'],
    ['{{quest\ndays | num\n', '{{ ask.days | number }}^'],
    ['{{ ask.a + first n\n', '{{ ask.a + name }}^'],
    ['{%if\nquest\nIs it urgent?\nYes', '{% if ask.isItUrgent %}Yes^{% endif %}'],
    ['{{ ask.days }} {{quest\n\n', '{{ ask.days }} {{ ask.days }}^'],
  ]) {
    it(`turns ${JSON.stringify(typed)} into ${result}`, async () => {
      const { user } = await start();
      user.typeKeys(typed);
      expect(user.textWithCaret).toBe(result);
    });
  }

  it('writes an end tag after a closed tag, and none if one is waiting', async () => {
    const { user } = await start();
    user.type('{% i^ due %}a');
    user.press('Enter');
    expect(user.textarea.value).toBe('{% if due %}{% endif %}a');
    user.type('{% i^\na{% endif %}');
    user.press('Enter');
    expect(user.textarea.value).toBe('{% if  %}\na{% endif %}');
  });

  for (const [text, result] of [
    ['{% if^\na{% endif %}{% if due %}', '{% if  %}\na{% endif %}{% if due %}'],
    ['{% if due %}{% i^ %}{% endif %}', '{% if due %}{% if  %}{% endif %}{% endif %}'],
    ['{% if due %}{% if^ %}{% endif %}', '{% if due %}{% if  %}{% endif %}{% endif %}'],
    ['{% endif %}{% i^', '{% endif %}{% if  %}{% endif %}'],
    ['{% comment^ %}a{% endcomment %}', '{% comment %}a{% endcomment %}'],
    ['{% comm^ %}a{% endcomment %}', '{% comment %}a{% endcomment %}'],
  ]) {
    it(`takes only a spare end tag for a waiting one in ${JSON.stringify(text)}`, async () => {
      const { user } = await start();
      user.type(text);
      user.press('Enter');
      expect(user.textarea.value).toBe(result);
    });
  }

  it('offers a loop only the variables that can be lists', async () => {
    const { fixture, user } = await start();
    fixture.componentInstance.variables.set([
      { path: 'due', type: 'date' },
      { path: 'tags', type: 'list' },
      'items[].name',
    ]);
    await fixture.whenStable();
    user.type('{% for item in ');
    expect(user.titles).toEqual(['tags', 'items']);
  });

  it('lists the values of a variable under a heading of their own', async () => {
    const { user } = await start();
    user.type('{% if state == ');
    const headings = user.options.map((option) => option.closest('[role=group]')?.ariaLabel);
    expect(user.titles.slice(0, 3)).toEqual(["'open'", "'solved'", 'First name']);
    expect(headings.filter((heading) => heading === 'Values').length).toBe(2);
  });

  it('explains the pipes that fit, in the words of the labels, with their results', async () => {
    const pipeDescription = (name: string) => (name === 'date' ? 'Datum' : undefined);
    const { user } = await start(provideSnippetLabels({ pipeDescription }));
    user.type('{{ due |');
    expect(user.titles).toEqual(['default', 'date', 'addDays', 'daysUntil']);
    expect(user.options[1].textContent).toMatch(/Datum\s+Mar 5, 2025/);
    expect(user.options[2].textContent).toContain('Adds a number of days');
    user.type('{{ due | date:');
    expect(user.titles).toContain('March 5, 2025');
  });

  for (const [text, filter, result] of [
    ['Hi ^!', 'first n', 'Hi {{ name }}^!'],
    ['{% if ^ %}', 'status', '{% if state^ %}'],
    ['{% if ^%}', 'status', '{% if state^ %}'],
    ['{{ na^me }}', 'due', '{{ due }}^'],
    ['{{ name ^}}!', 'due', '{{ name }}{{ due }}^!'],
    ['^', '{{ due', '{{ due }}^'],
  ]) {
    it(`opens in ${text} and inserts the match for "${filter}"`, async () => {
      const { user, completion } = await start();
      user.type(text);
      user.textarea.blur();
      completion.open();
      user.typeKeys(`${filter}\n`);
      expect(user.textWithCaret).toBe(result);
    });
  }

  it('never takes text that the caret has moved over for a filter', async () => {
    const { user, completion } = await start();
    user.type('^due');
    completion.open();
    user.textarea.setSelectionRange(3, 3);
    user.press('Escape');
    expect([user.textarea.value, user.options]).toEqual(['due', []]);
  });

  it('renders only some of 2,000 variables, and skips a malformed entry', async () => {
    const { fixture, user } = await start();
    const many = Array.from({ length: 2000 }, (_, n) => ({ path: `f${n}`, label: `Field ${n}` }));
    fixture.componentInstance.variables.set([null as never, ...many]);
    await fixture.whenStable();
    user.type('{{');
    expect(user.options.length).toBe(16);
    user.type('{{ field 1999');
    expect(user.titles).toEqual(['Field 1999']);
  });
});
