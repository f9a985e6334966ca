export interface Customer {
  readonly firstName?: string;
  readonly lastName?: string;
  readonly email: string;
  readonly timeZone: string;
}

export interface Order {
  readonly number: string;
  readonly total: number;
  readonly currency: string;
  readonly items: readonly { readonly name: string; readonly count: number }[];
  readonly deliveryDate?: string;
  readonly trackingUrl?: string;
}

export interface Message {
  readonly from: 'customer' | 'agent';
  readonly at: string;
  readonly text: string;
  /** The subject line of a reply. */
  readonly subject?: string;
  /** The HTML of the message, if it is a formatted reply. */
  readonly markup?: string;
}

export const TICKET_STATUSES = ['open', 'pending', 'solved'] as const;

export interface Ticket {
  readonly id: number;
  readonly subject: string;
  readonly status: (typeof TICKET_STATUSES)[number];
  readonly createdAt: string;
  readonly callbackAt?: string;
  readonly customer: Customer;
  readonly order?: Order;
  /** What the customer wrote. */
  readonly text: string;
}

/** The values that a snippet can read. */
export interface ReplyContext {
  readonly customer: Customer;
  readonly ticket: Omit<Ticket, 'customer' | 'order' | 'text'>;
  readonly order: (Order & { readonly itemCount: number }) | undefined;
  readonly agent: { readonly firstName: string; readonly team: string; readonly signature: object };
  /** The snippets that can be included, by shortcut. */
  readonly snippets: object;
}

export function nameOf({ firstName, lastName, email }: Customer): string {
  return [firstName, lastName].filter(Boolean).join(' ') || email;
}
