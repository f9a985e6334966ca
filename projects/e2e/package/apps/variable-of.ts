// The entries that `VariableOf` must accept, and those that it must reject. The test is that this
// file compiles: an error that is expected and does not occur fails the build too.
import { Signal, WritableSignal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { InterpolationCheckOptions, SnippetVariable, VariableOf } from 'ngx-snippet-interpolation';
import { Observable } from 'rxjs';

type Json = string | number | null | Json[] | { [key: string]: Json };

declare class Customer {
  private secret: string;
  name: string;
  phone?: string | null;
  tickets: Ticket[];
  get initials(): string;
  greet?(): string;
}

interface Ticket {
  readonly id: number;
  due: Date | null;
  isUrgent: boolean;
  customer?: Customer | null;
  agent: WritableSignal<{ name: Signal<string> } | undefined>;
  order: { items: readonly { name: string; sizes: number[][] }[]; 'due-date': string };
  payment: { type: 'card'; lastDigits: string } | { type: 'bank'; iban: string };
  tags: ReadonlySet<string>;
  custom: Record<string, string>;
  fields: Map<string, number>;
  extra: unknown;
  signature: object;
  parent?: Ticket;
  related: Ticket[];
  later: Promise<string>;
  updates: Observable<string>;
  control: FormControl<string>;
  close(): void;
}

const accepted: VariableOf<Ticket>[] = [
  'id',
  'due',
  'isUrgent',
  'customer',
  'customer.*',
  'customer.name',
  'customer.phone',
  'customer.initials',
  'agent.name',
  'order.items',
  'order.items.length',
  'order.items[].name',
  'order.items[].*',
  'order.items[].sizes[][]',
  "order['due-date']",
  'payment.iban',
  'payment.lastDigits',
  'tags',
  'tags[]',
  'custom.*',
  'custom.colour',
  "custom['due date']",
  'fields.size42',
  'extra.a.b',
  'signature',
  'parent.customer.tickets[].id',
  'parent.parent.parent.id',
  'parent.parent.parent.parent.*',
  'ask.*',
  'ask.amount',
  'cursor',
  '*',
  { path: 'due', type: 'date', label: 'Due', formerPaths: ['dueDate'] },
];

const rejected: VariableOf<Ticket>[] = [
  // @ts-expect-error There is no such field.
  'customer.firstName',
  // @ts-expect-error The same in a description.
  { path: 'customer.firstName' },
  // @ts-expect-error The items need `[]`.
  'order.items.name',
  // @ts-expect-error An item has no such field.
  'order.items[].title',
  // @ts-expect-error A record is not a list.
  'order[].items',
  // @ts-expect-error A list has no methods.
  'order.items.map',
  // @ts-expect-error A number is not a record.
  'id.*',
  // @ts-expect-error A date is one value.
  'due.getTime',
  // @ts-expect-error A date is not a record.
  'due.*',
  // @ts-expect-error A signal is read as its value.
  'agent.set',
  // @ts-expect-error The value of a signal is checked too.
  'agent.nmae',
  // @ts-expect-error A method cannot be read.
  'close',
  // @ts-expect-error Nor can an optional method.
  'customer.greet',
  // @ts-expect-error A private field is not part of the type.
  'customer.secret',
  // @ts-expect-error A Promise cannot be read.
  'later',
  // @ts-expect-error An Observable cannot be read.
  'updates',
  // @ts-expect-error A form control cannot be read.
  'control.value',
  // @ts-expect-error A recursive type is followed three times.
  'parent.parent.parent.parent.id',
  // @ts-expect-error There is no such type.
  { path: 'due', type: 'day' },
  // @ts-expect-error A path cannot be empty.
  '',
];

export const json: VariableOf<{ data: Json[] }>[] = ['data[].a', 'data[][].a.b'];
export const deep: VariableOf<{ a: { b: { c: { d: { e: { f: 1 } } } } } }>[] = ['a.b.c.d.e.f'];
export const ofSignal: VariableOf<Signal<Ticket | undefined>>[] = ['customer.name'];
export const variables: readonly (string | SnippetVariable)[] = [...accepted, ...rejected];
export const options: InterpolationCheckOptions = { variables: accepted };
