import { createBlockService } from '../../testing/create-service';

describe('a condition with a fixed outcome', () => {
  const messagesOf = (text: string) =>
    createBlockService()
      .check(text)
      .map(({ code, message }) => `${code}: ${message}`);
  const inIf = (condition: string) => `{% if ${condition} %}y{% endif %}`;

  for (const [text, outcome] of [
    [inIf("s != 'a' or s != 'b'"), 'always'],
    [inIf("s != 'a' or vip or 'b' != s"), 'always'],
    [inIf("not s == 'a' or not s == 'b'"), 'always'],
    [inIf("(s | lowercase) != 'a' or (s|lowercase) != 'b'"), 'always'],
    [inIf('n > 5 or n < 10'), 'always'],
    [inIf("vip or (order.s == 'a' and order.s == 'b')"), 'never'],
    [inIf('n > 10 and n < 5'), 'never'],
    ["{{ s !== 1 || s !== 2 ? 'y' : 'n' }}", 'always'],
  ]) {
    it(`is reported in ${text}`, () =>
      expect(messagesOf(text)).toEqual([
        jasmine.stringContaining(`suspicious: This condition is ${outcome} met`),
      ]));
  }

  for (const condition of [
    "s == 'a' or s == 'b'",
    "s != 'a' and s != 'b'",
    "s != 'a' or t != 'b'",
    "s != '' or s != nil",
    "s == 1 and s == '1'",
    "s contains 'a' and s contains 'b'",
    'n > 5 and n < 5.1',
    'n < 5 or n > 5',
    'n > 0 or n == nil',
    'due == 2025 and due != 2024',
  ]) {
    it(`is not seen in ${condition}`, () => expect(messagesOf(inIf(condition))).toEqual([]));
  }
});
