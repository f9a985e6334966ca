import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import { InterpolationOptions, InterpolationService } from 'ngx-snippet-interpolation';
import { snippetValidator } from './public-api';

describe('snippetValidator', () => {
  it('fails for errors, but not for warnings or an empty control', () => {
    const validator = snippetValidator(TestBed.inject(InterpolationService));
    const errorsOf = (text) => new FormControl(text, validator).errors;
    expect([null, '', '{{ a }} {{'].map(errorsOf)).toEqual([null, null, null]);
    expect(errorsOf('{{ a b }}')).toEqual({
      snippet: [jasmine.objectContaining({ code: 'syntax' })],
    });
  });

  it('also fails for the warnings that failOn lists', () => {
    const codesOf = (text, failOn) => {
      const options = { variables: [{ path: 'customer.firstName' }], failOn };
      const validator = snippetValidator(TestBed.inject(InterpolationService), () => options);
      return new FormControl(text, validator).errors?.['snippet'].map(({ code }) => code);
    };
    const text = '{{ customer.fistName }} {{ agent.name';
    expect(codesOf(text, ['unknown-variable', 'unclosed'])).toEqual([
      'unknown-variable',
      'unclosed',
    ]);
    expect(codesOf(text, ['unclosed'])).toEqual(['unclosed']);
    expect(codesOf(text, [])).toBeUndefined();
    expect(codesOf('{{ a b }}', ['unclosed'])).toEqual(['syntax']);
  });

  it('reads options that change', () => {
    const options: InterpolationOptions = {};
    const validator = snippetValidator(TestBed.inject(InterpolationService), () => ({
      ...options,
    }));
    const control = new FormControl('<{{ a }}>', validator);
    expect(control.valid).toBeTrue();
    options.escape = 'html';
    control.updateValueAndValidity();
    expect(control.valid).toBeFalse();
  });
});
