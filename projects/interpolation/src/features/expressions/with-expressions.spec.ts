import fc from 'fast-check';
import { InterpolationError, withExpressions } from '../../public-api';
import { assertProperty } from '../../testing/assert-property';
import {
  createFullService,
  createService,
  diagnosticsOf,
  formatDiagnostic,
  withPollution,
} from '../../testing/create-service';

describe('withExpressions', () => {
  it('gives the same result as JavaScript for arithmetic and comparisons on numbers', () => {
    const service = createService(withExpressions());
    const context = { n: 3, zero: 0, yes: true };
    const joined = (side: fc.Arbitrary<string>, operators: string) =>
      fc.tuple(side, fc.constantFrom(...operators.split(' ')), side).map((all) => all.join(' '));
    const { number, condition } = fc.letrec<{ number: string; condition: string }>((tie) => ({
      number: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('n', 'zero', '2.5', '(undefined ?? 2)'),
        tie('number').map((each) => `(${each}) / 4`),
        fc.tuple(fc.constantFrom('- ', '+ '), tie('number')).map((all) => all.join('')),
        joined(tie('number'), '+ - *'),
        joined(tie('number'), '&& ||').map((each) => `(${each})`),
        fc
          .tuple(tie('condition'), tie('number'), tie('number'))
          .map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      ),
      condition: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('yes', 'false', 'n % 2 == 1'),
        joined(tie('number'), '< <= > >= == != === !=='),
        fc.oneof(tie('number'), tie('condition')).map((each) => `!(${each})`),
        joined(tie('condition'), '&& ||'),
      ),
    }));
    const expression = fc.oneof(number, condition);
    const property = fc.property(expression, (code) => {
      // eslint-disable-next-line no-new-func -- JavaScript itself provides the expected value
      const value = new Function(...Object.keys(context), `return ${code}`)(
        ...Object.values(context),
      );
      expect(service.interpolate(`{{ ${code} }}`, context))
        .withContext(code)
        .toBe(String(value));
    });
    assertProperty(property, 2000);
  });

  for (const [expression, expected] of [
    ["'n' + nil + none + o + 1", 'n1'],
    ["list + '!'", 'a, b!'],
    ["'2' * '3' + ('10' > '9')", '7'],
    ["o == nil || o == '' || o != o", 'false'],
    ["list == 'a,b'", 'true'],
    ['late > early && late - early', '5'],
    ['big + big', '4'],
    ["list[1][0] + list['length'] + ''.length", 'b20'],
    ['none?.[0].x ?? list?.[list.length - 1]', 'b'],
    ['(nil || list).length', '2'],
  ]) {
    it(`gives ${expected} for ${expression}`, () => {
      const context = {
        nil: null,
        o: {},
        list: ['a', 'b'],
        early: new Date(0),
        late: new Date(5),
        big: 2n,
      };
      expect(createFullService().interpolate(`{{ ${expression} }}`, context)).toBe(expected);
    });
  }

  it('rejects calls, functions, and array, object or template literals', () => {
    for (const code of [
      'a()',
      'a?.()',
      'x => x',
      '/x/',
      '[1]',
      '{a: 1}',
      '`x`',
      'a`x`',
      '2 ** 2',
      'void 0',
      'a[b()]',
    ]) {
      const text = `{{ ${code} }}`;
      expect(diagnosticsOf(createFullService(), text)).toEqual([`unsupported: ${text}`]);
    }
  });

  it('never calls a method of a context value to convert it', () => {
    const call = jasmine.createSpy().and.returnValue(1);
    const o = { valueOf: call, [Symbol.toPrimitive]: call };
    const list = Object.assign([o, call], { join: call, map: call, toString: call });
    const context = {
      o,
      f: call,
      list,
      at: Object.defineProperties(
        new Date(0),
        Object.getOwnPropertyDescriptors({ ...o, getTime: call }),
      ),
    };
    const service = createFullService();
    for (const name of Object.keys(context)) {
      for (const code of [
        'X + 1',
        'X * 1',
        '-X',
        'X < 1',
        'X == 1',
        'o[X]',
        'X | number',
        'X | date',
        'X | uppercase',
      ]) {
        const text = `{{ ${code.replace('X', name)} }}`;
        // Some of these values cannot be used here. That must be a render error, and never a call.
        try {
          service.interpolate(text, context);
        } catch (error) {
          if (!(error instanceof InterpolationError)) throw error;
          expect(error.diagnostics.map((each) => formatDiagnostic(text, each))).toEqual([
            `render: ${text}`,
          ]);
        }
      }
    }
    expect(call).not.toHaveBeenCalled();
  });

  it('does not read properties that were added to Object.prototype', () => {
    const text = `{{ o['x'] }}{{ o['__pro' + 'to__'].x }}{{ 's'['x'] }}{{ (o || o).x }}{{ holes == 'bad' }}|{{ 0 | date:'x' }}`;
    const compiled = createFullService().compile(text);
    const pollution = { x: { value: 'bad' }, 0: { value: 'bad', writable: true } };
    const context = { o: {}, holes: new Array(1) };
    expect(withPollution(pollution, () => compiled.interpolate(context))).toBe('false|x');
  });
});
