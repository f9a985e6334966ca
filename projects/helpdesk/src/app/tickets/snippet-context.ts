import { Ticket } from './ticket';

export const AGENT = { firstName: 'Sam', team: 'Example Shop Support' };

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
  'order.deliveryDate',
  'order.trackingUrl',
  'agent.firstName',
  'agent.team',
];

/** What snippets may read about a ticket. A snippet can print all of it, so it is chosen here. */
export function contextOf({ id, subject, createdAt, callbackAt, customer, order }: Ticket): object {
  return { customer, order, ticket: { id, subject, createdAt, callbackAt }, agent: AGENT };
}
