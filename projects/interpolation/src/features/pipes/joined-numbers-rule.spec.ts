import { createBlockService, diagnosticsOf } from '../../testing/create-service';

describe('check, for a "+" between formatted numbers', () => {
  const context = { a: 5, b: 2, unit: 'kg' };
  let service;
  beforeEach(() => {
    service = createBlockService();
  });

  for (const [text, result] of [
    ['{{ (a | number) + (b | number) }}', '52'],
    ['{{ (a | currency) + ((b | currency)) }}', '$5.00$2.00'],
    ['{{ (a | percent) + (b | percent) }}', '500%200%'],
    ["{{ 'Total: ' + (a | number) + (b | number) + '.' }}", 'Total: 52.'],
    ["{{ a ? (a | number) + (b | number) : '' }}", '52'],
    ['{{ none || (a | number) + (b | number) }}', '52'],
    ['{{ (a | number) + (b | number) | uppercase }}', '52'],
  ]) {
    it(`warns of ${text}, which prints ${result}`, () => {
      expect(service.interpolate(text, context)).toBe(result);
      expect(diagnosticsOf(service, text)).toEqual([`suspicious: ${text}`]);
    });
  }

  for (const [text, result] of [
    ['{{ a + b | number }}', '7'],
    ['{{ (a | number) + (b | number) | currency }}', '$7.00'],
    ['{{ ((a | number) + (b | number)) * 2 }}', '14'],
    ['{{ 1 + (a | number) + (b | number) }}', '8'],
    ["{{ (a | number) + ' of ' + (b | number) }}", '5 of 2'],
    ['{{ (a | number) + unit }}', '5kg'],
    ["{{ (a | number) + (a | plural:' box':' boxes') }}", '5 boxes'],
    ['{% if (a | number) + (b | number) < 10 %}Few{% endif %}', 'Few'],
  ]) {
    it(`accepts ${text}, which prints ${result}`, () => {
      expect(service.interpolate(text, context)).toBe(result);
      expect(diagnosticsOf(service, text)).toEqual([]);
    });
  }
});
