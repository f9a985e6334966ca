import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { InterpolatePipe } from './public-api';

@Component({
  imports: [InterpolatePipe],
  template: `{{ 'Hi {' + '{ name }' + '}' | interpolate: context() : { escape: 'single-line' } }}`,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(click)': 'rename()' },
})
class Host {
  readonly context = signal<{ name: unknown }>({ name: 'Ada\nL' });

  rename() {
    this.context().name = 'Changed in place';
  }
}

describe('InterpolatePipe', () => {
  async function textAfter(...changes: ((host: Host, element: HTMLElement) => void)[]) {
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    for (const change of changes) {
      change(fixture.componentInstance, fixture.nativeElement);
      await fixture.whenStable();
    }
    return fixture.nativeElement.textContent;
  }

  it('passes its options to the service', async () => {
    expect(await textAfter()).toBe('Hi Ada L');
  });

  it('updates when the context is replaced', async () => {
    expect(await textAfter((host) => host.context.set({ name: 'Bo' }))).toBe('Hi Bo');
  });

  it('updates when the context object is mutated', async () => {
    expect(await textAfter((_, element) => element.click())).toBe('Hi Changed in place');
  });

  it('updates when a signal in the context changes', async () => {
    const name = signal('Bo');
    const text = await textAfter(
      (host) => host.context.set({ name }),
      () => name.set('Cy'),
    );
    expect(text).toBe('Hi Cy');
  });
});
