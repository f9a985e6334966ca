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

export function nameOf({ firstName, lastName, email }: Customer): string {
  return [firstName, lastName].filter(Boolean).join(' ') || email;
}
