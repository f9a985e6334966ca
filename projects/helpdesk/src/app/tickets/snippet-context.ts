import { InterpolationOptions, trustedHtml } from 'ngx-snippet-interpolation';
import { SnippetFields } from '../snippets/stored-snippet';
import { Ticket } from './ticket';

export const AGENT = {
  firstName: 'Sam',
  team: 'Example Shop Support',
  signature: trustedHtml(
    '<strong>Sam</strong><br><a href="https://example.com/help">Example Shop Support</a>',
    'Sam\nExample Shop Support',
  ),
};

/** The paths that `contextOf` offers, for completion and for `check`. */
export const VARIABLES: readonly string[] = [
  'customer.firstName',
  'customer.lastName',
  'customer.email',
  'customer.timeZone',
  'ticket.id',
  'ticket.subject',
  'ticket.createdAt',
  'ticket.callbackAt',
  'order.number',
  'order.total',
  'order.currency',
  'order.itemCount',
  'order.items[].name',
  'order.items[].count',
  'order.deliveryDate',
  'order.trackingUrl',
  'agent.firstName',
  'agent.team',
  'agent.signature',
  // No ticket has these, so the picker asks for them.
  'ask.*',
  'cursor',
];

/** What snippets may read about a ticket. A snippet can print all of it, so it is chosen here. */
export function contextOf({ id, subject, createdAt, callbackAt, customer, order }: Ticket): object {
  const itemCount = order?.items.reduce((sum, { count }) => sum + count, 0);
  const ticket = { id, subject, createdAt, callbackAt };
  return { customer, order: order && { ...order, itemCount }, ticket, agent: AGENT };
}

/** A snippet is filled in for its own format and language, on the customer's clock. */
export function optionsFor(
  { format, language }: SnippetFields,
  { customer }: Ticket,
): InterpolationOptions {
  return {
    escape: format === 'html' ? 'html' : 'none',
    locale: language,
    timeZone: customer.timeZone,
  };
}
