import { withLimits } from '../public-api';
import { createService } from '../testing/create-service';

describe('the cache', () => {
  it('keeps one compiled snippet per text and escape mode', () => {
    const service = createService();
    expect(service.compile('{{a}}')).toBe(service.compile('{{a}}', { escape: 'none' }));
    expect(service.compile('{{a}}')).not.toBe(service.compile('{{a}}', { escape: 'html' }));
  });

  for (const limits of [{ maxCacheEntries: 2 }, { maxCacheLength: 12 }]) {
    it(`evicts the least recently used snippet when ${Object.keys(limits)} is exceeded`, () => {
      const service = createService(withLimits(limits));
      const [a, b] = [service.compile('{{a}}'), service.compile('{{b}}')];
      service.interpolate('{{a}}');
      service.compile('{{c}}', { escape: 'url' });
      expect(service.compile('{{a}}')).toBe(a);
      expect(service.compile('{{b}}')).not.toBe(b);
    });
  }

  it('renders a snippet that is too long to cache, without evicting the others', () => {
    const service = createService(withLimits({ maxCacheLength: 8 }));
    const kept = service.compile('{{a}}');
    expect(service.interpolate('A long {{a}}', { a: 1 })).toBe('A long 1');
    expect(service.compile('{{a}}')).toBe(kept);
  });

  it('can be switched off', () => {
    const service = createService(withLimits({ maxCacheEntries: 0 }));
    expect(service.compile('{{a}}')).not.toBe(service.compile('{{a}}'));
  });

  it('is not filled by check', () => {
    const service = createService(withLimits({ maxCacheEntries: 1 }));
    const kept = service.compile('{{a}}');
    service.check('{{b}}');
    expect(service.compile('{{a}}')).toBe(kept);
  });

  it('freezes the placeholders that it shares, so that callers cannot change them', () => {
    const { placeholders } = createService().compile('{{a}}');
    expect(
      [placeholders, placeholders[0], placeholders[0].paths].every(Object.isFrozen),
    ).toBeTrue();
  });
});
