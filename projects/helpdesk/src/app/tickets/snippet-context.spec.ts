import { TestBed } from '@angular/core/testing';
import { InterpolationService, variablesOf } from 'ngx-snippet-interpolation';
import { PAGE_PROVIDERS } from '../page-routes';
import { SAMPLE_TICKETS } from './sample-tickets';
import { SnippetContext } from './snippet-context';

describe('the variables of the snippet context', () => {
  beforeEach(() => TestBed.configureTestingModule({ providers: PAGE_PROVIDERS }));
  const variables = () => TestBed.inject(SnippetContext).variables();
  const check = (text) =>
    TestBed.inject(InterpolationService).check(text, { variables: variables() });

  it('are exactly the values that the context has', () => {
    const actual = variablesOf(TestBed.inject(SnippetContext).of(SAMPLE_TICKETS[0]));
    const described = variables()
      .filter(({ path, type }) => type !== 'list' && path !== 'cursor' && !path.startsWith('ask.'))
      .map(({ path }) => path);
    expect(described).toEqual(jasmine.arrayWithExactContents(actual));
  });

  it('each have a label and a group', () => {
    expect(variables().filter(({ label, group }) => !label || !group)).toEqual([]);
  });

  it('let check find a former path, a wrong value and a wrong type', () => {
    expect(check('{{ order.dueDate }}')[0].suggestion).toBe('{{ order.deliveryDate }}');
    expect(check("{% if ticket.status == 'Solved' %}a{% endif %}")[0].suggestion).toContain(
      "'solved'",
    );
    expect(check('{{ ticket.subject | currency }}')[0].code).toBe('suspicious');
  });
});
