import { signal } from '@angular/core';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { of } from 'rxjs';
import { trustedHtml, variablesOf } from '../../public-api';
import { createBlockService, suggestionsOf, withPollution } from '../../testing/create-service';

describe('variablesOf', () => {
  class Customer {
    first = 'Ada';
    get name() {
      return this.first;
    }
    get broken(): string {
      throw new Error('sample');
    }
    save() {
      return true;
    }
    toString() {
      return this.first;
    }
  }
  const sample = {
    customer: signal(new Customer()),
    order: {
      items: [{ name: 'Lamp', tags: [{ id: 1 }] }, null, { count: 2, tags: [] }],
      values: [new Date(0), dayjs(0)],
      total: new Decimal(1),
      note: null,
      none: {},
    },
    custom: new Map<string, unknown>([
      ['plan', 'Pro'],
      ['order-id', 7],
      ["it's", 1],
    ]),
    labels: { 'on hold': 'Waiting' },
    tags: new Set(['a']),
    signature: trustedHtml('<b>Sam</b>', 'Sam'),
    later: Promise.resolve(1),
    stream: of(1),
    run: () => 1,
    in: 1,
    'a b': 1,
  };

  it('reads values as a snippet does, and merges the items of a list', () => {
    expect(withPollution({ x: { value: 1, enumerable: true } }, () => variablesOf(sample))).toEqual(
      [
        ...['customer', 'customer.first', 'customer.name', 'customer.broken'],
        ...['order.items[].name', 'order.items[].tags[].id', 'order.items[].count'],
        ...['order.values', 'order.total', 'order.note', 'order.none'],
        ...['custom.plan', "custom['order-id']", "labels['on hold']", 'tags', 'signature'],
      ],
    );
  });

  it('returns paths that check accepts', () => {
    const text = `{{ labels['on hold'] }} {{ tags.length }} {{ customer.nmae }}
      {% for i in order.items %}{% for t in i.tags %}{{ t.id }}{% endfor %}{% endfor %}`;
    expect(suggestionsOf(createBlockService(), text, { variables: variablesOf(sample) })).toEqual([
      ['unknown-variable: {{ customer.nmae }}', '{{ customer.name }}'],
    ]);
  });

  it('stops at a circular reference, but lists an object that appears twice', () => {
    const ticket = { id: 1, replies: [] as object[] };
    ticket.replies.push({ ticket }, ticket);
    expect(variablesOf({ a: ticket, b: ticket })).toEqual([
      'a.id',
      'a.replies[].ticket',
      'b.id',
      'b.replies[].ticket',
    ]);
  });

  it('stops when getters create new objects forever', () => {
    const endless = () =>
      Object.defineProperties(
        {},
        Object.fromEntries([...'abc'].map((key) => [key, { get: endless }])),
      );
    const paths = variablesOf(endless());
    expect([paths.length < 11_000, paths.at(-1)]).toEqual([true, 'c.*']);
  });

  it('returns no paths for a value without properties', () =>
    expect([null, 'text', [{ a: 1 }]].flatMap(variablesOf)).toEqual([]));

  it('lists binary data as one value', () => {
    const file = { bytes: new Uint8Array(200_000), view: new DataView(new ArrayBuffer(8)) };
    expect(variablesOf({ file })).toEqual(['file.bytes', 'file.view']);
  });

  it('reads a key only from the rows that have it', () => {
    const rows = [{ a: 1 }, { b: { c: 2 } }, { save: () => true }];
    expect(variablesOf({ rows })).toEqual(['rows[].a', 'rows[].b.c']);
  });
});
