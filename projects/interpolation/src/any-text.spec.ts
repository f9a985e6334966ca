import fc from 'fast-check';
import { withDelimiters } from './public-api';
import { createBlockService, createFullService, createService } from './testing/create-service';
import { invariants } from './testing/invariants';

describe('any text', () => {
  it('is checked, compiled and rendered consistently', () => {
    const services = [
      createService(),
      createFullService(),
      createBlockService(),
      createFullService(withDelimiters('<', '>')),
    ];
    expect(() =>
      fc.assert(invariants(services), { seed: 20250301, numRuns: 10_000 }),
    ).not.toThrow();
  });
});
