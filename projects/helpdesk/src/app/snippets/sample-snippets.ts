import { DEFAULT_LANGUAGE, SavedSnippet } from './stored-snippet';

function sample(shortcut: string, title: string, ...lines: string[]): SavedSnippet {
  const text = lines.join('\n');
  return {
    id: `sample-${shortcut}`,
    shortcut,
    title,
    group: '',
    keywords: [],
    format: 'text',
    language: DEFAULT_LANGUAGE,
    text,
  };
}

function formatted(shortcut: string, title: string, ...lines: string[]): SavedSnippet {
  return { ...sample(shortcut, title, ...lines), format: 'html' };
}

const HELLO = "Hi {{ customer.firstName | default:'there' }},\n";
const BYE = '\nKind regards,\n{{ agent.firstName }}';
const ITEM = '<li>{{ item.count }} × {{ item.name }}</li>';

/**
 * The snippets that the app starts with. Stored edits refer to these ids, so do not change them.
 */
export const SAMPLE_SNIPPETS: readonly SavedSnippet[] = [
  sample('hi', 'Greeting', 'Hi {{ customer.firstName }},', '', ''),
  sample('bye', 'Sign-off', 'Kind regards,', '{{ agent.firstName }}', '{{ agent.team }}'),
  sample(
    'ack',
    'Acknowledge the ticket',
    HELLO,
    'Thank you for writing about “{{ ticket.subject }}”. Your ticket is #{{ ticket.id }}, and I am looking into it now.',
    BYE,
  ),
  sample(
    'delivery',
    'Delivery date',
    HELLO,
    "Order {{ order.number }} ({{ order.itemCount | plural:'# item':'# items' }}) is due on {{ order.deliveryDate | date:'EEEE, d MMMM' }}.",
    BYE,
  ),
  sample(
    'track',
    'Tracking link',
    'You can follow order {{ order.number }} here: {{ order.trackingUrl }}',
  ),
  sample(
    'refund',
    'Refund issued',
    HELLO,
    'I have refunded {{ order.total | currency:order.currency }} for order {{ order.number }}. It should reach you within five working days.',
    BYE,
  ),
  sample(
    'invoice',
    'Amount due',
    'The total for order {{ order.number }} is {{ order.total | currency:order.currency }}{% if order.total == 0 %}, so there is nothing to pay{% endif %}.',
  ),
  sample(
    'call',
    'Confirm a call',
    "I will call you on {{ ticket.callbackAt | date:'EEEE, d MMMM, h:mm a' }}, your time.",
  ),
  sample(
    'reset',
    'Password reset',
    HELLO,
    'I have sent a new link to {{ customer.email | lowercase }}. It works for one hour.',
    BYE,
  ),
  sample(
    'photo',
    'Ask for a photo',
    'I am sorry about the damage. Could you reply with a photo of the item and its packaging?',
  ),
  sample(
    'late',
    'Apology for the wait',
    "You wrote to us on {{ ticket.createdAt | date:'d MMMM' }}, and I am sorry that you have had to wait.",
  ),
  sample(
    'close',
    'Close the ticket',
    'I am closing ticket #{{ ticket.id }} now. If anything is still open, just reply to this mail.',
  ),
  sample('letter', 'Letter to write into', HELLO, '{{ cursor }}', BYE),
  sample(
    'thanks',
    'Thank-you note',
    '{{ snippets.hi }}Thank you for your kind words.',
    '',
    '{{ snippets.bye }}',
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
  formatted(
    'survey',
    'Survey mail',
    "<p>Hi <b>{{ customer.firstName | default:'there' }}</b>,</p>",
    '<p>How did we do with “{{ ticket.subject }}”?</p>',
    '<p><a href="https://example.com/survey/{{ ticket.id }}?from={{ customer.email }}">Tell us in one minute</a></p>',
  ),
  formatted(
    'items',
    'Items of the order',
    '<p>Order <b>{{ order.number }}</b> contains:</p>',
    // Tiptap cannot keep tags between the items of a list, so this snippet opens as source.
    `<ul>{% for item in order.items %}${ITEM}{% endfor %}</ul>`,
  ),
  formatted(
    'credit',
    'Credit for an order',
    "<p>Hi {{ customer.firstName | default:'there' }},</p>",
    '<p>I am sorry about order {{ order.number }}:</p>',
    `<ul><li>{% for item in order.items %}</li>${ITEM}<li>{% endfor %}</li></ul>`,
    '<p>I have credited <b>{{ ask.refundAmount | currency:order.currency }}</b> to your account.</p>',
    '<p>{{ agent.signature }}</p>',
  ),
  formatted('sig', 'Signature', '<p>{{ agent.signature }}</p>'),
  {
    ...sample(
      'anruf',
      'Rückruf bestätigen',
      'Guten Tag{% if customer.lastName %} {{ customer.firstName }} {{ customer.lastName }}{% endif %},',
      '',
      "ich rufe Sie am {{ ticket.callbackAt | date:'EEEE, d. MMMM' }} um {{ ticket.callbackAt | date:'HH:mm' }} Uhr Ihrer Zeit an.",
    ),
    language: 'de',
  },
  {
    ...sample(
      'ar',
      'تأكيد استلام الرسالة',
      "مرحبًا، وصلتنا رسالتك يوم {{ ticket.createdAt | date:'d MMMM' }} الساعة {{ ticket.createdAt | date:'HH:mm' }}.",
      'رقم التذكرة: {{ ticket.id | ltr }}',
    ),
    language: 'ar',
  },
];
