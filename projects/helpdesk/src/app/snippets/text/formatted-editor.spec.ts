import { toAddress } from './formatted-editor';

describe('toAddress', () => {
  for (const [scheme, addresses] of [
    [
      'mailto:',
      [
        '{{ customer.email }}',
        '{{customer.email|lowercase}}?subject=a/b',
        '{{ agent.firstName }}@example.com',
      ],
    ],
    ['https://', ['example.com:8080/help', 'example.com?from={{ customer.email }}']],
    ['', ['{{ order.trackingUrl }}', '{{ ask.emailLink }}', 'http://example.com', 'tel:123']],
  ] as const) {
    for (const typed of addresses) {
      it(`puts "${scheme}" before ${typed}`, () => expect(toAddress(typed)).toBe(scheme + typed));
    }
  }

  for (const typed of ['/help', '../help', '#top', 'help', 'https:///help', 'ftp://example.com']) {
    it(`refuses ${typed}`, () => expect(toAddress(typed)).toBeUndefined());
  }
});
