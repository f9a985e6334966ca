import fc from 'fast-check';
import { withDelimiters } from './public-api';
import { createBlockService, createFullService, createService } from './testing/create-service';
import { invariants } from './testing/invariants';

describe('any text', () => {
  it('gets results from check, compile, interpolate and toParts that agree with each other', () => {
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
