import { signal } from '@angular/core';
import { withPollution } from '../testing/create-service';
import { createPathReader } from './path-reader';
import { readProperty } from './read-property';

describe('a path that is read often', () => {
  it('gives what readProperty gives, at every site and past the last', () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const { Object: OtherObject } = frame.contentWindow as typeof window;
    const sites = new Map<string, number>();

    for (let n = 0; n < 40; n++) {
      const name = `name${n}`;
      const read = createPathReader([name], sites);
      for (let reads = 0; reads < 200; reads++) read({ [name]: 1 });

      Object.assign(OtherObject.prototype, { [name]: 'bad' });
      const values = ['own', signal('signal'), () => 'function'];
      const holders = [...values.map((value) => ({ [name]: value })), Object.create({ [name]: 0 })];
      const owners = [...holders, {}, [], 'text', null, new OtherObject()];
      const compare = () => [owners.map(read), owners.map((owner) => readProperty(owner, name))];
      for (const [fast, slow] of [
        compare(),
        withPollution({ [name]: { value: 'bad' } }, compare),
      ]) {
        expect(fast).toEqual(slow);
        expect(fast).not.toContain('bad');
      }
    }
    expect(sites.size).toBe(32);
    frame.remove();
  });
});
