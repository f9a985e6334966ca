import { withDelimiters } from './public-api';
import { assertProperty } from './testing/assert-property';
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
    expect(() => assertProperty(invariants(services), 10_000)).not.toThrow();
  });
});
