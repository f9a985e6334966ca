import { DEFAULT_LANGUAGE, SavedSnippet } from './stored-snippet';

/** The keywords of the samples that have some, by shortcut. */
const KEYWORDS: Partial<Record<string, readonly string[]>> = {
  hi: ['hello'],
  bye: ['goodbye', 'regards'],
  delivery: ['shipping', 'parcel'],
  track: ['shipping', 'parcel'],
  invoice: ['bill', 'payment'],
  refund: ['money back'],
  credit: ['voucher'],
  resend: ['exchange'],
  photo: ['broken', 'damaged'],
  proof: ['receipt', 'warranty'],
  late: ['sorry', 'delay'],
  call: ['phone'],
  reset: ['login', 'sign in'],
  steps: ['instructions'],
  survey: ['feedback'],
  anruf: ['German', 'phone'],
  ar: ['Arabic'],
};

function sample(shortcut: string, title: string, ...lines: string[]): SavedSnippet {
  const text = lines.join('\n');
  return {
    id: `sample-${shortcut}`,
    shortcut,
    title,
    group: '',
    keywords: KEYWORDS[shortcut] ?? [],
    format: 'text',
    language: DEFAULT_LANGUAGE,
    text,
  };
}

function formatted(shortcut: string, title: string, ...lines: string[]): SavedSnippet {
  return { ...sample(shortcut, title, ...lines), format: 'html' };
}

function group(name: string, snippets: readonly SavedSnippet[]): SavedSnippet[] {
  return snippets.map((snippet) => ({ ...snippet, group: name }));
}

const ITEM = '<li>{{ item.count }} × {{ item.name }}</li>';
/** A ticket without an order gets a gap mark, and not an empty list. */
const NO_ITEMS = '<li>⟦Items⟧</li>';

/**
 * The snippets that the app starts with. Stored edits refer to these ids, so do not change them.
 * Only `/hi` has a greeting, so that any other can follow it.
 */
export const SAMPLE_SNIPPETS: readonly SavedSnippet[] = [
  ...group('Greetings', [
    sample('hi', 'Greeting', 'Hi {{ customer.firstName }},', '', ''),
    sample('bye', 'Sign-off', 'Kind regards,', '{{ agent.firstName }}', '{{ agent.team }}'),
    sample(
      'letter',
      'Letter to write into',
      'Thank you for your message.',
      '',
      '{{ cursor }}',
      '',
      '{{ snippets.bye }}',
    ),
    sample('thanks', 'Thank-you note', 'Thank you for your kind words.', '', '{{ snippets.bye }}'),
    formatted('sig', 'Signature', '<p>{{ agent.signature }}</p>'),
  ]),
  ...group('Orders', [
    sample(
      'delivery',
      'Delivery date',
      "Order {{ order.number }} ({{ order.itemCount | plural:'# item':'# items' }}) is due on {{ order.deliveryDate | date:'EEEE, d MMMM' }}.",
    ),
    sample(
      'track',
      'Tracking link',
      'You can follow order {{ order.number }} here: {{ order.trackingUrl }}',
    ),
    formatted(
      'items',
      'Items of the order',
      '<p>Order <b>{{ order.number }}</b> contains:</p>',
      // Tiptap cannot keep tags between the items of a list, so this snippet opens as source.
      `<ul>{% for item in order.items %}${ITEM}{% else %}${NO_ITEMS}{% endfor %}</ul>`,
    ),
    sample(
      'invoice',
      'Amount due',
      'The total for order {{ order.number }} is {{ order.total | currency:order.currency }}{% if order.total == 0 %}, so there is nothing to pay{% endif %}.',
    ),
  ]),
  ...group('Returns', [
    sample(
      'refund',
      'Refund issued',
      'I have refunded {{ order.total | currency:order.currency }} for order {{ order.number }}. It should reach you within five working days.',
    ),
    formatted(
      'credit',
      'Credit for an order',
      '<p>I am sorry about order {{ order.number }}:</p>',
      `<ul><li>{% for item in order.items %}</li>${ITEM}<li>{% else %}</li>${NO_ITEMS}<li>{% endfor %}</li></ul>`,
      '<p>I have credited <b>{{ ask.refundAmount | currency:order.currency }}</b> to your account.</p>',
    ),
    sample(
      'outcome',
      'Outcome of a return',
      'Your return has arrived. {% case ask.outcome %}',
      "{% when 'refund' %}I have refunded {{ ask.refundAmount | currency:order.currency }}.",
      "{% when 'exchange' %}A new one leaves on {{ ask.shippingDay | date:'d MMMM' }}.",
      '{% else %}We are still checking it.',
      '{% endcase %}',
    ),
    sample(
      'resend',
      'Replacement on its way',
      "A replacement for order {{ order.number }} is on its way by {{ ask.carrier | oneOf:'post':'courier':'express mail' }}.",
      "It should reach you within {{ ask.days | default:3 }} working {{ ask.days | plural:'day':'days' }}.",
    ),
    sample(
      'photo',
      'Ask for a photo',
      'I am sorry about the damage. Could you reply with a photo of the item and its packaging?',
    ),
    sample(
      'proof',
      'Ask for proof of purchase',
      'To look into this, I need{% if ask.proof %}:{% else %} some proof of your purchase.{% endif %}',
      "{% if ask.proof contains 'receipt' %}",
      '- a copy of your receipt',
      '{% endif %}',
      "{% if ask.proof contains 'serial number' %}",
      '- the serial number, which is under the base',
      '{% endif %}',
      "{% if ask.proof contains 'parcel label' %}",
      '- a photo of the label on the parcel',
      '{% endif %}',
      'You can simply reply to this mail.',
    ),
  ]),
  ...group('Support', [
    sample(
      'ack',
      'Acknowledge the ticket',
      'Thank you for writing about “{{ ticket.subject }}”. Your ticket is #{{ ticket.id }}, and I am looking into it now.',
    ),
    sample(
      'late',
      'Apology for the wait',
      "You wrote to us on {{ ticket.createdAt | date:'d MMMM' }}, and I am sorry that you have had to wait.",
    ),
    sample(
      'call',
      'Confirm a call',
      "I will call you on {{ ticket.callbackAt | date:'EEEE, d MMMM, h:mm a' }}, your time.",
    ),
    sample(
      'reset',
      'Password reset',
      'I have sent a new link to {{ customer.email | lowercase }}. It works for one hour.',
    ),
    formatted(
      'steps',
      'Steps to try',
      '<p>Please try these steps:</p>',
      '<ol><li>{% for step in ask.steps %}</li><li>{{ step }}</li><li>{% endfor %}</li></ol>',
    ),
    sample(
      'close',
      'Close the ticket',
      'I am closing ticket #{{ ticket.id }} now. If anything is still open, just reply to this mail.',
    ),
    formatted(
      'survey',
      'Survey mail',
      '<p>How did we do with <b>“{{ ticket.subject }}”</b>?</p>',
      '<p><a href="https://example.com/survey/{{ ticket.id }}?from={{ customer.email }}">Tell us in one minute</a></p>',
    ),
  ]),
  ...group('Translations', [
    {
      ...sample(
        'anruf',
        'Rückruf bestätigen',
        "Ich rufe Sie am {{ ticket.callbackAt | date:'EEEE, d. MMMM' }} um {{ ticket.callbackAt | date:'HH:mm' }} Uhr Ihrer Zeit an.",
      ),
      language: 'de',
    },
    {
      ...sample(
        'ar',
        'تأكيد استلام الرسالة',
        "وصلتنا رسالتك يوم {{ ticket.createdAt | date:'d MMMM' }} الساعة {{ ticket.createdAt | date:'HH:mm' }}.",
        'رقم التذكرة: {{ ticket.id | ltr }}',
      ),
      language: 'ar',
    },
  ]),
];
