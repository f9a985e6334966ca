import { createBlockService, createService } from '../../testing/create-service';

const variables = [
  'customer.name',
  'custom.*',
  { path: 'items', type: 'list' },
  'items[].name',
  'items[].maker.name',
  'best.name',
  'tags[]',
  'notes',
  'notes.length',
  'price',
  'price.amount',
] as const;

describe('check, for a record that is used as text', () => {
  const messagesOf = (text: string, service = createBlockService()) =>
    service.check(text, { variables }).map(({ message }) => message);

  it('names a field or a loop, with the default grammar too', () => {
    expect(messagesOf('{{ customer }} {{ custom }} {{ items }}', createService())).toEqual([
      jasmine.stringContaining('such as "customer.name"'),
      jasmine.stringContaining('such as "custom.…"'),
      jasmine.stringContaining('"item.name" in a loop: {% for item in items %}'),
    ]);
  });

  for (const [text, field] of [
    ['{{ customer }}', 'customer.name'],
    ["{{ 'Hi ' + customer }}", 'customer.name'],
    ["{{ customer || 'you' }}", 'customer.name'],
    ["{{ customer | default:'you' | uppercase }}", 'customer.name'],
    ["{{ notes ? customer : '' }}", 'customer.name'],
    ["{% if customer == 'Ada' %}y{% endif %}", 'customer.name'],
    ["{% case customer %}{% when 'Ada' %}y{% endcase %}", 'customer.name'],
    ["{% case customer %}{% when nil %}x{% when 'Ada', 'Bo' %}y{% endcase %}", 'customer.name'],
    ["{% if customer contains 'Ada' %}y{% endif %}", 'customer.name'],
    ['{% if items contains notes %}y{% endif %}', 'item.name'],
    ['{{ customer | currency }}', 'customer.name'],
    ['{{ items[0] }}', 'items[0].name'],
    ['{{ items.first }}', 'items.first.name'],
    ['{% for i in items %}{{ i }}{% endfor %}', 'i.name'],
    ['{% for i in items %}{{ i.maker | uppercase }}{% endfor %}', 'i.maker.name'],
  ]) {
    it(`warns once of ${text}`, () => {
      expect(messagesOf(text)).toEqual([jasmine.stringContaining(`"${field}"`)]);
    });
  }

  for (const text of [
    "{{ customer ? 'a' : 'b' }} {{ customer && customer.name }} {{ (customer || best).name }}",
    '{% if customer != blank and items != nil and items contains best %}y{% endif %}',
    '{% case customer %}{% when nil %}x{% when blank %}y{% when best %}z{% endcase %}',
    '{{ items.length }} {{ tags }} {{ notes }} {{ price }} {{ custom.any }}',
    '{% for tag in tags %}{{ tag }}{{ forloop.index }}{% endfor %}',
  ]) {
    it(`accepts ${text}`, () => expect(messagesOf(text)).toEqual([]));
  }
});
