import { Ticket } from './ticket';

/**
 * Fictional tickets. Each one after the first has a difficulty that real data has, such as a
 * missing value.
 */
export const SAMPLE_TICKETS: readonly Ticket[] = [
  {
    id: 1041,
    subject: 'Where is my order?',
    status: 'open',
    createdAt: '2026-03-02T09:14:00Z',
    customer: {
      firstName: 'Ada',
      lastName: 'Sample',
      email: 'ada@example.com',
      timeZone: 'Europe/London',
    },
    order: {
      number: 'A-2291',
      total: 84.5,
      currency: 'GBP',
      items: [
        { name: 'Desk lamp', count: 1 },
        { name: 'Floor lamp', count: 1 },
      ],
      deliveryDate: '2026-03-05',
      trackingUrl: 'https://example.com/track/A-2291',
    },
    text: 'Hello,\n\nI ordered two lamps last week and have heard nothing since. When will they come?',
  },
  {
    id: 1042,
    subject: 'Cannot sign in',
    status: 'open',
    createdAt: '2026-03-02T10:02:00Z',
    customer: { email: 'office+orders@example.org', timeZone: 'America/New_York' },
    text: 'the reset link says it has expired. please help',
  },
  {
    id: 1043,
    subject: 'Théière arrivée cassée',
    status: 'pending',
    createdAt: '2026-03-02T11:40:00Z',
    customer: {
      firstName: 'Zoë',
      lastName: 'Exemple-Müller',
      email: 'zoe@example.net',
      timeZone: 'Europe/Paris',
    },
    order: {
      number: 'A-2307',
      total: 1249,
      currency: 'EUR',
      items: [{ name: 'Teapot', count: 1 }],
    },
    text: 'Bonjour, the teapot arrived in three pieces. I would like my money back.',
  },
  {
    id: 1044,
    subject: '配送日の変更について',
    status: 'open',
    createdAt: '2026-03-02T23:30:00Z',
    callbackAt: '2026-03-04T01:00:00Z',
    customer: {
      firstName: '花子',
      lastName: '見本',
      email: 'hanako@example.com',
      timeZone: 'Asia/Tokyo',
    },
    order: {
      number: 'A-2315',
      total: 12800,
      currency: 'JPY',
      items: [
        { name: '湯のみ', count: 2 },
        { name: '急須', count: 1 },
      ],
      deliveryDate: '2026-03-09',
    },
    text: '配送日を変更したいです。お電話をいただけますか。',
  },
  {
    id: 1045,
    subject: 'Your mail said <b>Hi {{ name }}</b> & nothing else',
    status: 'solved',
    createdAt: '2026-03-03T08:05:00Z',
    customer: {
      firstName: 'Robin',
      lastName: "O'Example",
      email: 'robin@example.org',
      timeZone: 'Australia/Sydney',
    },
    text: 'Your newsletter began with <b>Hi {{ name }}</b>. I think a template is broken.',
  },
  {
    id: 1046,
    subject: 'Was I charged for the free replacement?',
    status: 'pending',
    createdAt: '2026-03-03T03:20:00Z',
    callbackAt: '2026-03-09T16:00:00Z',
    customer: {
      firstName: 'Lee',
      lastName: 'Placeholder',
      email: 'lee@example.net',
      timeZone: 'America/Los_Angeles',
    },
    order: {
      number: 'A-2322',
      total: 0,
      currency: 'USD',
      items: [{ name: 'Lampshade <L>', count: 1 }],
      deliveryDate: '2026-03-06',
    },
    text: 'I got an invoice for the replacement you sent. What do I owe?',
  },
];
