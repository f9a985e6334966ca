import { TestBed } from '@angular/core/testing';
import { PAGE_PROVIDERS } from '../page-routes';
import { SAMPLE_SNIPPETS } from './sample-snippets';
import { SnippetReview } from './snippet-review';

describe('SnippetReview', () => {
  beforeEach(() => TestBed.configureTestingModule({ providers: [PAGE_PROVIDERS, SnippetReview] }));
  const findWarnings = (snippet) => TestBed.inject(SnippetReview).findWarnings(snippet);

  it('has no warning for any sample', () => {
    expect(SAMPLE_SNIPPETS.flatMap(findWarnings)).toEqual([]);
  });

  for (const [text, amount] of [
    ['{{ order.total | currency }}', 'order.total'],
    ["{{ order.total | currency:'USD' }}", 'order.total'],
    ['Pay ${{order.total}}', 'order.total'],
    ['{% if order.total > 5 %}{{ ask.refundAmount|currency }}{% endif %}', 'ask.refundAmount'],
    ['{{ order.total | number }} {{ order.currency }}', undefined],
    ["{% if order.total %}{{ 5 | currency:'EUR' }}{% endif %}", undefined],
  ] as const) {
    it(`${amount ? 'asks' : 'does not ask'} about the currency in ${text}`, () => {
      const advice = jasmine.stringContaining(`Write {{ ${amount} | currency:order.currency }}.`);
      expect(findWarnings({ ...SAMPLE_SNIPPETS[0], text })).toEqual(amount ? [advice] : []);
    });
  }
});
