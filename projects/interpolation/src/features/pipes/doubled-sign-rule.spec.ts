import { createBlockService } from '../../testing/create-service';

describe('a sign beside a pipe that prints one', () => {
  const codesOf = (text: string) =>
    createBlockService()
      .check(text, { escape: 'html' })
      .map(({ code }) => code);

  for (const text of [
    'We refund ${{ total | currency }}.',
    "{{ total | currency:'EUR' }}&nbsp;&euro;",
    "£<b>{{ total | currency | default:'0' }}</b>",
    '{% if paid %}${{ total | currency }}{% endif %}',
    '{{ rate | percent }}% off',
    '{{ vip ? (rate | percent) : 0 }} %',
  ]) {
    it(`is reported in ${text}`, () => expect(codesOf(text)).toEqual(['suspicious']));
  }

  it('says where a currency code belongs, because removing it would leave dollars', () => {
    const [{ message }] = createBlockService().check('{{ total | currency }} EUR');
    expect(message).toContain("currency:'EUR'");
  });

  for (const text of [
    "${{ total | number }}, {{ total | currency:'EUR':'' }} €",
    '{{ total | currency }} USD, {{ total | currency }} $5 off, {{ rate | percent }} €',
    '{{ a | number }} € {{ b | currency }}',
    '<td>$</td><td>{{ total | currency }}</td>',
  ]) {
    it(`is not seen in ${text}`, () => expect(codesOf(text)).toEqual([]));
  }
});
