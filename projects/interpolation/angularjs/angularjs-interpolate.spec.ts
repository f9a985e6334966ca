import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  InterpolationService,
  provideInterpolation,
  standardPipes,
  withBlocks,
  withPipes,
} from 'ngx-snippet-interpolation';
import {
  diagnosticsOf,
  expectError,
  thrownDiagnostics,
  withPollution,
} from '../src/testing/create-service';
import { ANGULARJS_INTERPOLATE } from './public-api';

describe('ANGULARJS_INTERPOLATE', () => {
  const $interpolate = () => TestBed.inject(ANGULARJS_INTERPOLATE);

  it("needs no set-up, and leaves the app's service as it is", () => {
    expect($interpolate()('{{ a + 1 }}')()).toBe('1');
    expect(diagnosticsOf(TestBed.inject(InterpolationService), '{{ a + 1 }}')).toEqual([
      'unsupported: {{ a + 1 }}',
    ]);
  });

  for (const [expression, expected] of [
    ['1e20 | date', 'null'],
    [`0 | date:"y'":'UTC'`, '1970'],
    ['[{{ list | json:true }}|{{ list | json:false }}]', '[[\n  1\n]|[1]]'],
    ["'abc' | limitTo:'Infinity'", 'abc'],
    ['1.6 | number:null', '2'],
    ["[{{ symbol }}|{{ symbol + '' }}]", '[|undefined]'],
    ["fn ? 'y' : 'n'", 'n'],
  ]) {
    it(`gives ${JSON.stringify(expected)} for ${expression}`, () => {
      const text = expression[0] === '[' ? expression : `{{ ${expression} }}`;
      expect($interpolate()(text)({ list: [1], symbol: Symbol(), fn: () => 1 })).toBe(expected);
    });
  }

  it('rejects operators that AngularJS lacks, and handles damaged placeholders and URLs', () => {
    expect(thrownDiagnostics('{{ 2 ** 2 }}', $interpolate())).toEqual([
      'unsupported: {{ 2 ** 2 }}',
    ]);
    expect($interpolate()('{<b>{ a }}</b>', false, 'html').expressions).toEqual(['a']);
    expect($interpolate()('{{ a }}', false, 'url')({ a: 'ws://' })).toBe('unsafe:ws://');
  });

  it("inherits the app's pipes, but prefers an AngularJS filter of the same name", () => {
    TestBed.configureTestingModule({ providers: [provideInterpolation(withPipes(standardPipes))] });
    expect($interpolate()('{{ a | default:1 | number:2 }}')({})).toBe('1.00');
  });

  it("does not inherit the app's blocks or its rules for values", () => {
    TestBed.configureTestingModule({ providers: [provideInterpolation(withBlocks())] });
    const fill = $interpolate()('{% if %} {{ none * 2 }} {{ 1.1 * 3 }} {{ m.size }}{{ s.size }}');
    expect(fill({ none: null, m: new Map([['size', 'XL']]), s: 'a' })).toBe(
      '{% if %} 0 3.3000000000000003 1',
    );
  });

  it('escapes for html, and rejects a trusted context that it does not know', () => {
    expect($interpolate()('<p>{{a}}</p>', false, 'html')({ a: '<' })).toBe('<p>&lt;</p>');
    expect(() => $interpolate()('{{a}}', false, 'resourceUrl')).toThrowError(
      /"resourceUrl" is not supported/,
    );
  });

  it('throws for input that it cannot render as AngularJS does', () => {
    for (const [expression, code] of [
      ['a()', 'unsupported'],
      ['this.a', 'unsupported'],
      ['$locals', 'unsupported'],
      ['[1]', 'unsupported'],
      ['{a: 1}', 'unsupported'],
      ['a = 1', 'syntax'],
      ['a; b', 'syntax'],
      ['a | orderBy', 'unknown-pipe'],
    ]) {
      const text = `{{ ${expression} }}`;
      expect(thrownDiagnostics(text, $interpolate())).toEqual([`${code}: ${text}`]);
    }
    for (const expression of ['1 | number:-1', "'2025-02-30' | date", "0 | date:'y':'Nope'"]) {
      const text = `{{ ${expression} }}`;
      expect(thrownDiagnostics(text, () => $interpolate()(text)())).toEqual([`render: ${text}`]);
    }
  });

  it('prints JSON with signals unwrapped, ignores Object.prototype, and rejects a cycle', () => {
    const fill = $interpolate()('{{ o }}');
    const context = { o: { a: signal(1), f: () => 1, list: [{}] } };
    const result = withPollution({ toJSON: { value: () => 'bad' } }, () => fill(context));
    expect(result).toBe('{"a":1,"list":[{}]}');
    const loop: unknown[] = [];
    loop.push(loop);
    expectError('{{ o }}', () => fill({ o: loop }), 'contains itself');
  });
});
