import { SnippetVariable, VariableOf } from 'ngx-snippet-interpolation';
import { ReplyContext, TICKET_STATUSES } from './ticket';

/** A description whose path `ReplyContext` has. After a rename there, an old path does not compile. */
type Description = Exclude<VariableOf<ReplyContext>, string>;

function group(name: string, variables: readonly Description[]): SnippetVariable[] {
  return variables.map((variable) => ({ ...variable, group: name }));
}

/**
 * Describes the values of `ReplyContext` to the people who write snippets. The picker provides
 * `ask.*` and `cursor`.
 */
export const SNIPPET_VARIABLES: readonly SnippetVariable[] = [
  ...group('Customer', [
    {
      path: 'customer.firstName',
      label: 'First name',
      description: 'Some customers have not given one.',
      type: 'text',
    },
    {
      path: 'customer.lastName',
      label: 'Last name',
      description: 'Some customers have not given one.',
      type: 'text',
    },
    { path: 'customer.email', label: 'Email address', type: 'text' },
    {
      path: 'customer.timeZone',
      label: 'Time zone',
      description: 'Dates and times are already shown in this zone.',
      type: 'text',
    },
  ]),
  ...group('Ticket', [
    { path: 'ticket.id', label: 'Ticket number', type: 'number' },
    { path: 'ticket.subject', label: 'Subject', type: 'text' },
    {
      path: 'ticket.status',
      label: 'Status',
      description: 'A pending ticket is waiting for the customer.',
      type: 'text',
      values: TICKET_STATUSES,
    },
    {
      path: 'ticket.createdAt',
      label: 'Date received',
      description: 'When the customer wrote to us.',
      type: 'date',
    },
    {
      path: 'ticket.callbackAt',
      label: 'Time of the call',
      description: 'When we have agreed to phone the customer.',
      type: 'date',
    },
  ]),
  ...group('Order', [
    { path: 'order.number', label: 'Order number', type: 'text' },
    {
      path: 'order.total',
      label: 'Order total',
      description: 'The price of the whole order, without its currency.',
      type: 'number',
    },
    { path: 'order.currency', label: 'Currency', description: 'A code such as EUR.', type: 'text' },
    {
      path: 'order.deliveryDate',
      label: 'Delivery date',
      description: 'The day on which the parcel should arrive.',
      type: 'date',
      formerPaths: ['order.dueDate'],
    },
    {
      path: 'order.trackingUrl',
      label: 'Tracking link',
      description: 'The page on which the customer can follow the parcel.',
      type: 'text',
    },
    { path: 'order.itemCount', label: 'Number of items', type: 'number' },
    {
      path: 'order.items',
      label: 'Items',
      description: 'The list of the products that were ordered.',
      type: 'list',
    },
    { path: 'order.items[].name', label: 'Product name', type: 'text' },
    { path: 'order.items[].count', label: 'Quantity', type: 'number' },
  ]),
  ...group('Agent', [
    { path: 'agent.firstName', label: 'Agent’s name', type: 'text' },
    { path: 'agent.team', label: 'Team', type: 'text' },
    {
      path: 'agent.signature',
      label: 'Signature',
      description: 'The agent’s name and team, with a link in a formatted snippet.',
    },
    {
      path: 'cursor',
      label: 'Cursor',
      description: 'Where the agent continues to type after inserting the snippet.',
    },
  ]),
  ...group('Questions for the agent', [
    { path: 'ask.refundAmount', label: 'Refund amount', type: 'number' },
    { path: 'ask.shippingDay', label: 'Shipping day', type: 'date' },
    { path: 'ask.carrier', label: 'Sent by', type: 'text' },
    {
      path: 'ask.days',
      label: 'Working days',
      description: 'Until the parcel arrives.',
      type: 'number',
    },
    { path: 'ask.proof', label: 'What the customer should send', type: 'list' },
    { path: 'ask.steps', label: 'Steps', type: 'list' },
    {
      path: 'ask.*',
      label: 'New question',
      description: 'Type a name for it. The agent answers when inserting the snippet.',
    },
  ]),
];
