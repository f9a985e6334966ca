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

  it('takes options', async () => {
    expect(await textAfter()).toBe('Hi Ada L');
  });

  it('follows a replaced context', async () => {
    expect(await textAfter((host) => host.context.set({ name: 'Bo' }))).toBe('Hi Bo');
  });

  it('follows a context that is changed in place', async () => {
    expect(await textAfter((_, element) => element.click())).toBe('Hi Changed in place');
  });

  it('follows a signal in the context', async () => {
    const name = signal('Bo');
    const text = await textAfter(
      (host) => host.context.set({ name }),
      () => name.set('Cy'),
    );
    expect(text).toBe('Hi Cy');
  });
});
