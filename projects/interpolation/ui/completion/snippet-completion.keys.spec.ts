import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  InterpolationService,
  SnippetVariable,
  analyzeSnippet,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withExpressions,
  withPipes,
} from 'ngx-snippet-interpolation';
import { assertProperty } from '../../src/testing/assert-property';
import { SnippetCompletion } from '../public-api';
import { TextareaUser } from '../testing/textarea-user';

const VARIABLES: (string | SnippetVariable)[] = [
  { path: 'name', label: 'First name', type: 'text' },
  { path: 'order.currency', label: 'Currency', description: 'A code such as EUR.', type: 'text' },
  { path: 'total', label: 'Total', description: 'At most 500.', type: 'number' },
  { path: 'state', label: 'Status', values: ['open', 'solved'] },
  { path: 'due', label: 'Due date', type: 'date' },
  { path: 'paid', type: 'boolean' },
  { path: 'tags', type: 'list' },
  'vip',
  'custom.*',
  'ask.*',
];

@Component({
  imports: [SnippetCompletion],
  template: `<textarea [ngxSnippetCompletion]="variables"></textarea>`,
})
class Host {
  readonly variables = VARIABLES;
}

describe('SnippetCompletion, for an author who does not look at the screen', () => {
  let user: TextareaUser;

  beforeEach(async () => {
    const pipes = withPipes({ ...standardPipes, ...replyPipes });
    TestBed.configureTestingModule({
      providers: [provideInterpolation(pipes, withBlocks(), withExpressions())],
    });
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    user = new TextareaUser(fixture.nativeElement);
  });

  function itWrites(title: string, cases: [keys: string, result: string][]) {
    it(title, () => {
      for (const [keys, result] of cases) {
        user.type('');
        user.typeKeys(keys);
        expect(user.textWithCaret).withContext(JSON.stringify(keys)).toBe(result);
      }
    });
  }

  itWrites('puts a typed value before a variable that only mentions it', [
    ['{%if\ncurrency\nis\nEUR\n', "{% if order.currency == 'EUR' %}^{% endif %}"],
    ['{% if order.currency == EUR\n', "{% if order.currency == 'EUR' %}^"],
    ['{%if\ntotal\nmore\n500\n', '{% if total > 500 %}^{% endif %}'],
    ['{%if\nstatus\n\nEUR\n', "{% if state == 'EUR' %}^{% endif %}"],
    ['{%if\nvip\nis\nEUR\n', "{% if vip == 'EUR' %}^{% endif %}"],
    ['{%if\nfirst\nis\nn/a\n', "{% if name == 'n/a' %}^{% endif %}"],
    ['{%case\nfirst\n{%when\nEUR\n', "{% case name %}{% when 'EUR' %}^{% endcase %}"],
  ]);

  itWrites('takes a path, a label, a keyword and an expression for code', [
    ['{%if\nfirst\nis\nCurrency\n', '{% if name == order.currency %}^{% endif %}'],
    ['{%if\nfirst\nis\norder.currency\n', '{% if name == order.currency %}^{% endif %}'],
    ['{%if\nfirst\nis\ncustom.nick\n', '{% if name == custom.nick %}^{% endif %}'],
    ['{%if\nfirst\nis not\nblank\n', '{% if name != blank %}^{% endif %}'],
    ['{%if\nvip\nis\n5 and pai\n', '{% if vip == 5 and paid %}^{% endif %}'],
    ["{%if\nfirst\nis\n'Al'\n", "{% if name == 'Al' %}^{% endif %}"],
  ]);

  itWrites("asks for a pipe's arguments, and adds their quotes", [
    ['{{first\n|def\nthere\n,', "{{ name | default:'there' }},^"],
    ['{{first\n|def\n:there\n', "{{ name | default:'there' }}^"],
    ['{{first\n|def\nSir, or Madam\n', "{{ name | default:'Sir, or Madam' }}^"],
    ['{{first\n|def\nCurrency\n', '{{ name | default:order.currency }}^'],
    ['{{total\n|def\n3\n', '{{ total | default:3 }}^'],
    ['{{total\n|plu\n# day\n# days\n:', "{{ total | plural:'# day':'# days' }}:^"],
    ['{{ask\nby\n|oneOf\nair\nsea\n:road\n', "{{ ask.by | oneOf:'air':'sea':'road' }}^"],
    ['{{due\n|addD\n14\n', '{{ due | addDays:14 }}^'],
  ]);

  itWrites('continues a chosen pipe with a colon', [
    ['{{due\n|date\n:long\n', "{{ due | date:'longDate' }}^"],
    ['{{due\n|date\n:d MMMM y\n', "{{ due | date:'d MMMM y' }}^"],
    ['{{total\n|curr\n:EUR\n', "{{ total | currency:'EUR' }}^"],
    ['{{due\n|date\n: we ship', '{{ due | date }}: we ship^'],
    ['{{first\n|upp\n:', '{{ name | uppercase }}:^'],
    ['{{first\n:', '{{ name }}:^'],
  ]);

  itWrites('opens a list only where a name or a value can stand', [
    ...['{{ name },', '{{ name,', '{{ name!', '{{ name:', '{{ name } -', '{{ ask.name },']
      .concat('{% if paid },', '{% if paid } and ', '{% if paid %', '{{ name } |')
      .map((keys): [string, string] => [`${keys}\n`, `${keys}\n^`]),
    ['{{ paid ? (1 + tot\n', '{{ paid ? (1 + total }}^'],
    ["{% if not paid and name <> 'a' or pai\n", "{% if not paid and name <> 'a' or paid %}^"],
    [
      "{%case\nstatus\n{%when\n'open', sol\n",
      "{% case state %}{% when 'open', 'solved' %}^{% endcase %}",
    ],
  ]);

  itWrites('goes on after Enter, and never breaks a placeholder or a tag', [
    ['{%if\nask\nrefund approved\nWe will', '{% if ask.refundApproved %}We will^{% endif %}'],
    ['{%if\nvip\n\nHi', '{% if vip %}Hi^{% endif %}'],
    ['{{custom\n\nsize\n.', '{{ custom.size }}.^'],
    ['{{first\n|def\n\n\nyou\n', "{{ name | default:'you' }}^"],
    ['{%if\nfirst\nis\n\nAl\n', "{% if name == 'Al' %}^{% endif %}"],
  ]);

  itWrites('goes on after Enter in a typed tag whose block has no end tag yet', [
    ['{% if vip\n\nHi', '{% if vip %}Hi^'],
    ['{% unless first\n\nHi', '{% unless name %}Hi^'],
    ['{% if first\nis\n\nAl\n', "{% if name == 'Al' %}^"],
  ]);

  itWrites('leaves one end tag if the author types it too', [
    ['{%if\npaid\nA{% endif %}B', '{% if paid %}A{% endif %}B^'],
    ['{%if\npaid\nA{%endi\n %}B', '{% if paid %}A{% endif %}B^'],
    ['{%for\ntags\nA\n{%endfor%}', '{% for item in tags %}A\n{%endfor%}^'],
    ['{%comment\nA{% endcomment %}', '{% comment %}A{% endcomment %}^'],
    [
      '{%if\npaid\n{%if\npaid\nA{% endif %}B',
      '{% if paid %}{% if paid %}A{% endif %}B^{% endif %}',
    ],
    ['{%if\npaid\n{% if vip %}A{% endif %}', '{% if paid %}{% if vip %}A{% endif %}^{% endif %}'],
  ]);

  itWrites('offers the end tag of the innermost open block first', [
    ['{%for\ntags\nA{% end\n', '{% for item in tags %}A{% endfor %}^'],
    ['{% if paid %}{% case state %}{% end\n', '{% if paid %}{% case state %}{% endcase %}^'],
    [
      '{% unless paid %}{% if paid %}A{% endif %}{% end\n',
      '{% unless paid %}{% if paid %}A{% endif %}{% endunless %}^',
    ],
  ]);

  it('treats text that is pasted into an open list as if it were typed', () => {
    for (const [keys, pasted, result] of [
      ['{{first\n|def\n', 'there', "{{ name | default:'there' }}^"],
      ['{{total\n|curr\n:', 'EUR', "{{ total | currency:'EUR' }}^"],
      ['{{', 'order.currency', '{{ order.currency }}^'],
      ['{{', ' name }}, {{ tot', '{{ name }}, {{ tot\n^'],
      ['Hi ', '{{ tot', 'Hi {{ tot\n^'],
    ]) {
      user.type('');
      user.typeKeys(keys);
      user.type(user.textWithCaret.replace('^', `${pasted}^`), { inputType: 'insertFromPaste' });
      user.typeKeys('\n');
      expect(user.textWithCaret).toBe(result);
    }
  });

  it('leaves one end tag if the author types it after the written one', () => {
    user.typeKeys('{%if\npaid\nA');
    user.type(user.textarea.value);
    user.typeKeys('{% endif %}');
    expect(user.textWithCaret).toBe('{% if paid %}A{% endif %}^');
  });

  it('keeps the rest of a string that is edited in its middle', () => {
    user.type("{{ name | default:'Dear^ Sir' }}");
    expect(user.options).toEqual([]);
  });

  it('lets Tab leave the field where a value is still missing', () => {
    for (const keys of ['{{first\n|def\n', '{{custom\n', '{%if\nvip\n']) {
      user.type('');
      user.typeKeys(keys);
      expect(user.press('Tab')).withContext(keys).toBeFalse();
    }
  });

  it('keeps a snippet sound, whatever is chosen and typed', () => {
    const service = TestBed.inject(InterpolationService);
    const analyze = (text: string) => analyzeSnippet(service, text, { variables: VARIABLES });
    const piece = fc.constantFrom(
      '',
      'Hi ',
      "It's 5%.\n",
      '{{ name }}',
      '{% if paid %}a{% endif %}',
    );
    const around = fc.constantFrom(
      ['', ''],
      ['{% if vip %}', '{% endif %}'],
      ['{% for i in tags %}', '{% endfor %}'],
    );
    const step = fc.record({
      start: fc.constantFrom('{{', '{{ ', '{%if\n', '{% unless\n', '{%for\n', '{%case\n'),
      choices: fc.infiniteStream(fc.nat(30)),
      addsPipe: fc.boolean(),
      prose: fc.constantFrom('', '.', ', we will', '\n', ' and so on\n'),
    });

    /** Values that fit after the code, by what the code ends with. */
    const getValues = (code: string): string[] => {
      if (/(?:addDays:|total \S+ |forloop\.\w+ \S+ )$/.test(code)) return ['7', '500'];
      if (/(?:daysUntil:|due \S+ )$/.test(code)) return ['2030-01-31'];
      if (/case (?:total|paid|due) %}{% when $/.test(code)) return ['vip'];
      return ['EUR', 'there', "O'Neil", 'a@b.example', 'Sir, or Madam', '50%', 'C:\\', 'Currency'];
    };

    /** Makes decisions until the caret is in ordinary text. Until then, a list must be open. */
    const decide = (choices: Iterator<number>): void => {
      for (let count = 0; ; count++) {
        const { value, selectionEnd } = user.textarea;
        if (!analyze(value).completionsAt(selectionEnd)) return;
        if (!user.listName || count > 20) throw new Error(`Stuck in ${user.textWithCaret}`);
        const code = value.slice(0, selectionEnd);
        const choice: number = choices.next().value;
        const values = getValues(code);
        if (code.endsWith('ask.')) user.typeKeys(['Is it urgent?', 'refund approved'][choice % 2]);
        else if (code.endsWith('custom.')) user.typeKeys('size');
        else if (user.listName === 'Values' && choice % 4)
          user.typeKeys(values[choice % values.length]);
        else for (let moves = choice % 12; moves > 0; moves--) user.press('ArrowDown');
        user.typeKeys('\n');
      }
    };

    const property = fc.property(
      piece,
      around,
      piece,
      fc.array(step, { minLength: 1, maxLength: 2 }),
      (first, [opening, closing], last, steps) => {
        const after = last + closing;
        user.type(`${opening}${first}^${after}`);
        for (const { start, choices, addsPipe, prose } of steps) {
          const before = user.textWithCaret.split('^')[0];
          user.typeKeys(start);
          decide(choices);
          // A `case` needs its `when` before any text.
          user.typeKeys(
            start.includes('case') ? '{%when\n' : addsPipe && start.startsWith('{{') ? '|' : '',
          );
          decide(choices);
          user.typeKeys(prose);

          const { value } = user.textarea;
          const errors = analyze(value).diagnostics.filter(({ severity }) => severity === 'error');
          const isKept =
            value.startsWith(before) &&
            value.endsWith(after) &&
            user.textWithCaret.includes(`${prose}^`);
          if (errors.length || !isKept)
            throw new Error(`${user.textWithCaret} ${errors[0]?.message}`);
        }
      },
    );
    expect(() => assertProperty(property, 200)).not.toThrow();
  });
});
