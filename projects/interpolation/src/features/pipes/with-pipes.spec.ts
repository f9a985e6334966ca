import { DecimalPipe } from '@angular/common';
import { Component, Injectable, Pipe, PipeTransform, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  InterpolatePipe,
  provideInterpolation,
  InterpolationService,
  standardPipes,
  withExpressions,
  withPipes,
} from '../../public-api';
import {
  createService,
  diagnosticsOf,
  errorOf,
  formatDiagnostic,
} from '../../testing/create-service';

@Injectable({ providedIn: 'root' })
class Company {
  readonly name = 'Example Ltd';
}

@Pipe({ name: 'signed' })
class SignedPipe implements PipeTransform {
  private readonly company = inject(Company);
  private readonly service = inject(InterpolationService);

  transform(name: string) {
    return this.service.interpolate('{{ name }}, {{ company.name }}', {
      name,
      company: this.company,
    });
  }
}

@Component({
  imports: [InterpolatePipe],
  template: '<p>{{ snippet | interpolate: { n: 1234 } }}</p>',
})
class Host {
  readonly snippet = '{{ n | decimal }}';
}

describe('withPipes', () => {
  it('creates a pipe with constructor parameters while a template is being checked', async () => {
    TestBed.configureTestingModule({
      providers: [provideInterpolation(withPipes({ decimal: DecimalPipe }))],
    });
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('1,234');
  });

  it('creates a pipe class with its dependencies, including the service', () => {
    const service = createService(withPipes({ signed: SignedPipe }));
    expect(service.interpolate('{{ a | signed }}', { a: 'Ada' })).toBe('Ada, Example Ltd');
  });

  it('passes literals and paths to a function', () => {
    const größe = jasmine.createSpy().and.returnValue(0);
    const text = "{{ a | größe : '' : -1.5 : true : null : b.c }}";
    expect(createService(withPipes({ größe })).interpolate(text, { a: 1, b: { c: 2 } })).toBe('0');
    expect(größe).toHaveBeenCalledOnceWith(1, '', -1.5, true, null, 2);
  });

  it('adds to earlier pipes, and replaces one with the same name', () => {
    const service = createService(
      withPipes(standardPipes),
      withPipes({ uppercase: (v: string) => `${v}!` }),
    );
    expect(service.interpolate('{{ a | lowercase | uppercase }}', { a: 'A' })).toBe('a!');
  });

  it('does not allow operators, and withExpressions does not allow pipes', () => {
    for (const code of [
      "'x'",
      "'x' | uppercase",
      '(a | uppercase)',
      'a | default:b[0]',
      'a | default:-b',
    ]) {
      const text = `{{ ${code} }}`;
      expect(diagnosticsOf(createService(withPipes(standardPipes)), text)).toEqual([
        `unsupported: ${text}`,
      ]);
    }
    expect(diagnosticsOf(createService(withExpressions()), '{{ a | uppercase }}')).toEqual([
      'unsupported: {{ a | uppercase }}',
    ]);
  });

  it('turns a throwing pipe into a render error', () => {
    const service = createService(withPipes({ parse: (text: string) => JSON.parse(text) }));
    const text = '{{ a | parse }}';
    const { diagnostics, cause } = errorOf(() => service.interpolate(text, { a: '{' }));
    expect(diagnostics.map((each) => formatDiagnostic(text, each))).toEqual([`render: ${text}`]);
    expect(cause).toEqual(jasmine.any(SyntaxError));
  });

  it('rejects a value that is not a pipe', () => {
    expect(() => withPipes({ nope: undefined as never })).toThrowError(/"nope"/);
  });
});
