import { withBlocks, withDelimiters } from '../../../public-api';
import { createService, diagnosticsOf, suggestionsOf } from '../../../testing/create-service';

describe('the warning of a blank that is filled in by hand', () => {
  const canAsk = { variables: ['name', 'ask.*'] };

  for (const [before, blank, after, question] of [
    ['We have credited ', '[AMOUNT]', ' to you.', 'amount'],
    ['It costs $', '[price]', '.', 'price'],
    ['Your code is ', '[insert voucher code]', '', 'voucherCode'],
    ['By ', '[Enter the date here]', ' at the latest.', 'date'],
    ['Hello ', '[Customer Name]', ',', 'customerName'],
    ['Hello ', "[customer's name]", ',', 'customerName'],
    ['About ', '[ORDER_NUMBER]', ':', 'orderNumber'],
    ['', '[Product]', ' is sold out.', 'product'],
    ['Please click ', '[link]', '.', 'link'],
    ['Regards,\n', '[SIGNATURE]', '', 'signature'],
    ['Wir erstatten ', '[Betrag]', '.'],
    ['Le ', '[numéro de commande]', ' est prêt.', 'numéroDeCommande'],
    ['It ships on ', '[date, e.g. 5 May]', '.'],
    ['Regards,\n', '{YOUR NAME}', '', 'yourName'],
    ['We refund ', '{AMOUNT}', '.', 'amount'],
    ['Hello ', '<customer name>', ',', 'customerName'],
    ['Hello ', '<<First Name>>', ',', 'firstName'],
    ['See ', '<link>', '.', 'link'],
    ['Your case is ', 'XXXXXXX', '.'],
    ['Your invoice is INV-', 'xxxxx', '.'],
    ['It is due on ', 'XX/XX/XXXX', '.'],
    ['It takes ', 'XX', ' days.'],
    ['Dear Mr/Ms ', 'xxx', ','],
    ['Sehr geehrte(r) ', '...', ','],
    ['<p>Dear&nbsp;Mr&nbsp;', '&hellip;', ',</p>'],
    ['It comes on ', '_____', ' or earlier.'],
    ['Serial number: ', '________', '\n'],
    ['From ', '[DATE1]', ' on.', 'date1'],
    ['Wir erstatten ', '[BETRAG 2]', '.', 'betrag2'],
    ['It takes ', '[X]', ' days.', 'x'],
    ['ご注文の', '[商品名]', 'を発送しました。', '商品名'],
    ['本日', '［配送業者］', 'より発送します。'],
    ['', '【お客様名】', '様', 'お客様名'],
    ['', '＜会社名＞', 'の田中です。', '会社名'],
    ['', '〇〇', '様'],
    ['株式会社', '●●', 'の田中です。'],
    ['あと', '○', '日で届きます。'],
    ['注文番号は', '＿＿＿＿', 'です。'],
    ['您的订单', 'XXX', '已发货。'],
    ['', 'ＸＸ', '様'],
  ] as string[][]) {
    it(`is given for ${blank}`, () => {
      expect(suggestionsOf(createService(), before + blank + after, canAsk)).toEqual([
        [`foreign-syntax: ${blank}`, question && `{{ ask.${question} }}`],
      ]);
    });
  }

  it('is given in HTML, also for angle brackets that an editor has encoded', () => {
    const text = '<p>Dear &lt;first name&gt;,</p><p>We paid <b>[TOTAL]</b></p><p>______</p>';
    expect(suggestionsOf(createService(), text, { ...canAsk, escape: 'html' })).toEqual([
      ['foreign-syntax: &lt;first name&gt;', '{{ ask.firstName }}'],
      ['foreign-syntax: [TOTAL]', '{{ ask.total }}'],
    ]);
  });

  it('names a question, but does not suggest it, for words that may be a button', () => {
    const [warning] = createService().check('Klicken Sie auf [Speichern].', canAsk);
    expect(warning.message).toContain('{{ ask.speichern }}');
    expect(warning.suggestion).toBeUndefined();
  });

  it('suggests a question only if the variables allow it', () => {
    const expected = [['foreign-syntax: [AMOUNT]', undefined]];
    const text = 'We paid [AMOUNT].';
    expect(suggestionsOf(createService(), text, { variables: ['name'] })).toEqual(expected);
    expect(suggestionsOf(createService(), text)).toEqual(expected);
  });

  it("writes the suggestion with the service's delimiters", () => {
    const service = createService(withDelimiters('[[', ']]'));
    expect(suggestionsOf(service, '[[ name ]] gets [AMOUNT].', canAsk)).toEqual([
      ['foreign-syntax: [AMOUNT]', '[[ ask.amount ]]'],
    ]);
  });

  it('suggests a question of its own for each blank', () => {
    const text = 'From [DATE] to [DATE], {{ ask.time }} to [TIME], and on [DATE].';
    expect(
      suggestionsOf(createService(), text, canAsk).map(([, suggestion]) => suggestion),
    ).toEqual(['{{ ask.date }}', '{{ ask.date2 }}', '{{ ask.time2 }}', '{{ ask.date3 }}']);
  });

  it('does not change what is rendered', () => {
    expect(createService().interpolate('We paid [AMOUNT].', {})).toBe('We paid [AMOUNT].');
  });

  for (const [what, text] of [
    ['Markdown links', 'Read [our terms](https://example.com), ![LOGO](a.png) and [FAQ][faq].'],
    ['a link with a target', 'Open the [Customer Portal].\n\n[customer portal]: https://a.example'],
    ['footnotes and check boxes', 'As agreed [1][^note] [...] [sic]\n- [x] paid\n- [ ] sent'],
    ['a tag after any kind of line break', 'Hi\r[EXTERNAL] a\r\n[EXTERNAL] b\n[EXTERNAL] c'],
    ['the tags of a subject', '[EXTERNAL] Fwd: [URGENT] [Order #1234] Where is it?'],
    ['a tag in a paragraph', '<p>[EXTERNAL] Where is it?</p>'],
    ['keys', 'Use [Enter], [Ctrl]+[C], [Page Down], [F5] or <Shift Tab> now.'],
    ['buttons', 'Click [Save], and go to [Settings] > [Privacy] again.'],
    [
      'buttons with common words',
      'Click [Add to cart], tap [Email] or [Phone], use the [X] button.',
    ],
    ['bold buttons', 'Click <b>[Save]</b> or press **[Order now]** today.'],
    ['buttons in Japanese and Chinese', '画面の[保存]をクリックします。请点击[提交]即可。'],
    ['the text of a link', 'See <a href="https://example.com"><b>[View order]</b></a> now.'],
    ['image data', '<img src="data:image/png;base64,AAAA/XXX/AAA">'],
    ['Japanese headings and bullets', '【注文番号】123\n[重要]お知らせ\n○日程\n●● 案内 ●●'],
    ['circles that are no blanks', '二〇〇五年、評価は●●●○○です。'],
    ['references', 'As [Figure 1] and option [A] show.'],
    [
      'masked numbers',
      'XXXX-XXXX-XXXX-4242, XXXX XXXX 4242, DE89 XXXX XXXX, XXXXXX42, xxx-xx-1234',
    ],
    ['sizes, numerals and kisses', 'XXL or XXXL, XX-Large, Chapter XX. Love, xxx'],
    ['ruled lines', 'Thanks\n__________\n_____ Original message _____\nA<br>______<br>B'],
    ['underscores in words', 'It is ___very___ easy with snake___case.'],
    ['addresses', 'Write to <help@example.com> or see <https://example.com/name>.'],
    ['HTML', '<details open><summary>A</summary></details><BR><time>9</time><hr noshade>'],
    ['elements that close themselves', '<svg><metadata/><title /></svg>'],
    ['comparisons', 'If a < b and c > d, use List<Name> or row[name].'],
    ['code', 'Run `reset [NAME]`, <code>XXXXX</code> or open(file, [name]).'],
    ['a comment', '{% comment %}Fill in [AMOUNT] first.{% endcomment %}'],
    ['a gap mark', 'Your order ⟦Order number⟧ has left.'],
  ]) {
    it(`is not given for ${what}`, () => {
      expect(diagnosticsOf(createService(withBlocks()), text, canAsk)).toEqual([]);
    });
  }
});
