import { LOCALE_ID, computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DomSanitizer } from '@angular/platform-browser';
import { withValueFormatter } from '../public-api';
import {
  createFullService,
  createService,
  createServiceWith,
  errorOf,
  expectError,
  withPollution,
} from '../testing/create-service';

describe('values', () => {
  const print = (v: unknown) => createService().interpolate('{{ v }}', { v });

  it('reads class getters, inherited data, proxies and objects with no prototype', () => {
    class Customer {
      constructor(private readonly first: string) {}
      get name() {
        return this.first;
      }
    }
    const context = {
      a: new Customer('A'),
      b: Object.create({ name: 'B' }),
      c: new Proxy({}, { get: () => 'C' }),
      d: Object.create(Object.assign(Object.create(null), { name: 'D' })),
    };
    const text = '{{a.name}}{{b.name}}{{c.name}}{{d.name}}{{a.constructor.name}}';
    expect(createService().interpolate(text, context)).toBe('ABCD');
  });

  it('does not see Object.prototype, even if it is polluted after compiling', () => {
    const compiled = createService().compile('[{{x}}{{a.x}}{{s.x}}{{a.y}}{{holes}}]{{own.x}}');
    const getter = jasmine.createSpy();
    const context = { a: {}, s: 's', own: { x: 'own' }, holes: new Array(8) };
    const pollution = {
      x: { value: 'bad' },
      y: { get: getter },
      7: { value: 'bad', writable: true },
    };
    expect(withPollution(pollution, () => compiled.interpolate(context))).toBe('[]own');
    expect(getter).not.toHaveBeenCalled();
  });

  it('treats objects from another window like its own', () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const other = frame.contentWindow as typeof window;
    Object.assign(other.Object.prototype, { x: 'bad' });
    const context = { a: new other.Object(), at: new other.Date(0) };
    expect(createService().interpolate('{{a}}{{a.x}}{{at}}', context)).toBe(print(new Date(0)));
    frame.remove();
  });

  it('does not call or print a function, or read its properties', () => {
    const f = Object.assign(jasmine.createSpy(), { x: 'bad' });
    const service = createService();
    expect(service.interpolate('{{f}}{{f.x}}{{f.name}}{{list}}', { f, list: [f] })).toBe('');
    expect(service.interpolate('{{x}}', f)).toBe('');
    expect(f).not.toHaveBeenCalled();
  });

  it('reads signals at any depth, so that a computed follows them', () => {
    const name = signal('Ada');
    const context = signal({ customer: computed(() => ({ name })), tags: [name] });
    const service = createService();
    const reply = computed(() => service.interpolate('{{customer.name}} {{tags}}', context));
    expect(reply()).toBe('Ada Ada');
    name.set('Bo');
    expect(reply()).toBe('Bo Bo');
  });

  it('reads a Map by its keys, and a Set as an array', () => {
    const context = { m: new Map<unknown, unknown>([[1, signal('one')]]), s: new Set(['x']) };
    const text = '{{ m[1] }} {{ m.size }} {{ s[0] }} {{ s.length }} {{ s.size }}[{{ m.get }}]';
    expect(createFullService().interpolate(text, context)).toBe('one 1 x 1 1[]');
    expect(createService().interpolate('{{ a }}', new Map([['a', 1]]))).toBe('1');
  });

  it('rejects a SafeValue, and names trustedHtml', () => {
    const safe = TestBed.inject(DomSanitizer).bypassSecurityTrustHtml('<b>');
    expectError('{{ v }}', (text) => createService().interpolate(text, { v: safe }), 'trustedHtml');
  });

  it('prints primitives as String does', () => {
    expect([0, false, 12n, -1.5, Infinity].map(print)).toEqual([
      '0',
      'false',
      '12',
      '-1.5',
      'Infinity',
    ]);
  });

  it('prints nothing for a value that has no readable text', () => {
    const values = [
      NaN,
      Symbol('s'),
      new Date(NaN),
      {},
      new Map(),
      Object.create(null),
      { toString: 1 },
    ];
    expect(values.map(print).join('')).toBe('');
  });

  it('prints an object with a toString that it or its class defines', () => {
    expect(print({ toString: () => 'own' })).toBe('own');
    expect(print(new URL('https://example.com/a'))).toBe('https://example.com/a');
    expect(print({ toString: () => ({}) })).toBe('');
  });

  it('prints the printable items of an array, even if it contains itself', () => {
    const list: unknown[] = ['a', '', [0, {}], undefined];
    list.push(list);
    expect(print(list)).toBe('a, 0');
  });

  it('prints a date in the locale', () => {
    const v = new Date(2025, 2, 1, 14, 5);
    const german = createServiceWith([{ provide: LOCALE_ID, useValue: 'de_DE' }]);
    expect(print(v)).toMatch(/^Mar 1, 2025, 2:05\sPM$/);
    expect(german.interpolate('{{v}}', { v })).toBe('01.03.2025, 14:05');
  });

  it('uses the formatter wherever a value becomes text, but not for a missing one', () => {
    const service = createFullService(
      withValueFormatter((v) => (Array.isArray(v) ? undefined : `<${v}>`)),
    );
    const text = '{{s}} {{list}} {{ s | uppercase }} {{ s + n }} [{{ none }}]';
    expect(service.interpolate(text, { s: 's', n: 1, list: [1, null] })).toBe(
      '<s> <1> <<S>> <<s><1>> []',
    );
  });

  it('turns each throwing getter or toString into a render error, with the cause', () => {
    const cause = new Error('Not loaded.');
    const fail = () => {
      throw cause;
    };
    const context = Object.defineProperty({ b: { toString: fail } }, 'a', { get: fail });
    const error = errorOf(() => createService().interpolate('{{a}} {{ok}}\n{{b}}', context));
    expect(error.cause).toBe(cause);
    expect(error.message).toContain('"a" could not be filled in. Not loaded.');
    expect(error.diagnostics.map(({ code, start, end }) => [code, start, end])).toEqual([
      ['render', 0, 5],
      ['render', 13, 18],
    ]);
  });

  it('turns a context signal that throws into a render error', () => {
    const cause = new Error('Not loaded.');
    const context = computed(() => {
      throw cause;
    });
    const error = errorOf(() => createService().interpolate('Hi {{a}} {{b}}', context));
    expect(error.cause).toBe(cause);
    expect(error.diagnostics.map(({ code, start }) => [code, start])).toEqual([['render', 3]]);
    expect(createService().interpolate('Hi', context)).toBe('Hi');
  });
});
