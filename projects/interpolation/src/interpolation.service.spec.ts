import { Parser } from '@angular/compiler';
import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { InterpolationService } from './public-api';
import { createService, expectError, thrownDiagnostics } from './testing/create-service';

describe('InterpolationService', () => {
  it('works without provideInterpolation, even in an injector with no other providers', () => {
    const bare = Injector.create({ providers: [InterpolationService] }).get(InterpolationService);
    for (const service of [TestBed.inject(InterpolationService), bare]) {
      expect(service.interpolate('Hi {{ a.b }}', { a: { b: 'Ada' } })).toBe('Hi Ada');
      expect(service.delimiters).toEqual(['{{', '}}']);
    }
  });

  it('returns an empty string for a null, undefined or empty snippet', () => {
    const service = createService();
    expect([null, undefined, ''].map((text) => service.interpolate(text))).toEqual(['', '', '']);
  });

  it("parses each distinct placeholder only once, with Angular's parser", () => {
    const parse = spyOn(Parser.prototype, 'parseInterpolation').and.callThrough();
    const service = createService();
    service.interpolate('{{a}} {{b.c}}');
    service.interpolate('{{a}} {{b.c}}');
    service.interpolate('Another {{a}}');
    expect(parse.calls.allArgs().map(([input]) => input)).toEqual(['{{a}}', '{{b.c}}']);
  });

  it('explains that a snippet is not a string, or that an escape mode does not exist', () => {
    const service = createService();
    expectError('', () => service.compile(7 as never), 'string, not number', 'syntax: ');
    const options = { escape: 'HTML' as never };
    expectError(
      'a',
      (text) => service.compile(text, options),
      '"HTML" is not one of',
      'unsupported at 0: ',
    );
    expect(service.check('a', options)).toEqual([
      jasmine.objectContaining({ code: 'unsupported', severity: 'error', start: 0, end: 0 }),
    ]);
  });

  it('stays usable after an error', () => {
    const service = createService();
    const render = (text) => service.interpolate(text);
    // The second call must fail in the same way as the first, whatever the first one cached.
    expect(thrownDiagnostics('{{ a }} {{ b c }}', render)).toEqual(['syntax: {{ b c }}']);
    expect(thrownDiagnostics('{{ a }} {{ b c }}', render)).toEqual(['syntax: {{ b c }}']);
    expect(service.interpolate('{{ a }}', { a: 1 })).toBe('1');
  });
});
