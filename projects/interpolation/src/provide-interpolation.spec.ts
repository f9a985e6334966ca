import {
  ChangeDetectorRef,
  Component,
  DestroyRef,
  EnvironmentInjector,
  EnvironmentProviders,
  InjectionToken,
  OnDestroy,
  Pipe,
  PipeTransform,
  createEnvironmentInjector,
  inject,
  makeEnvironmentProviders,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  InterpolatePipe,
  InterpolationService,
  provideInterpolation,
  standardPipes,
  withBlocks,
  withDelimiters,
  withLimits,
  withPipes,
  withValueFormatter,
} from './public-api';
import { diagnosticsOf } from './testing/create-service';

describe('provideInterpolation', () => {
  it('gives a route its own service that inherits features, where a later feature overrides an earlier one', () => {
    const yes = withValueFormatter((value) => (value === true ? 'yes' : undefined));
    TestBed.configureTestingModule({
      providers: [provideInterpolation(withDelimiters('<', '>'), yes, withDelimiters('[[', ']]'))],
    });
    const route = createEnvironmentInjector(
      [
        provideInterpolation(withValueFormatter((value) => (value === 1 ? 'one' : undefined))),
        provideInterpolation(withLimits({ maxPlaceholders: 2 })),
      ],
      TestBed.inject(EnvironmentInjector),
    ).get(InterpolationService);
    const root = TestBed.inject(InterpolationService);
    const context = { a: true, b: 1 };

    expect(route.interpolate('[[a]] [[b]]', context)).toBe('yes one');
    expect(diagnosticsOf(route, '[[a]][[a]][[a]]')).toEqual(['limit at 10: [[a]]']);
    expect(root.interpolate('[[a]] [[b]] [[b]]', context)).toBe('yes 1 1');
  });

  it('throws an error that names the problem when a feature gets a bad argument', () => {
    expect(() => withDelimiters('', '}')).toThrowError(/two markers that are not blank/);
    expect(() => withLimits({ maxNesting: -1 })).toThrowError(/maxNesting.*-1/);
    expect(() => withLimits({ maxNesting: NaN })).toThrowError(/maxNesting/);
    expect(() => withLimits({ maxNest: 1 } as never)).toThrowError(/no limit "maxNest"/);
    expect(() => withValueFormatter(undefined as never)).toThrowError(/needs a function/);
  });
});

describe('provideInterpolation in a component', () => {
  const TEAM = new InjectionToken<string>('team');
  let destroyed: string[];
  beforeEach(() => (destroyed = []));

  @Pipe({ name: 'signed' })
  class SignedPipe implements PipeTransform, OnDestroy {
    readonly team = inject(TEAM);
    // Pipes that update later, such as those of translation libraries, inject this.
    readonly view = inject(ChangeDetectorRef);
    constructor() {
      inject(DestroyRef).onDestroy(() => destroyed.push('DestroyRef'));
    }
    transform(name: unknown) {
      return `${name} of ${this.team}`;
    }
    ngOnDestroy() {
      destroyed.push('ngOnDestroy');
    }
  }

  @Component({
    selector: 'ngx-test-reply',
    imports: [InterpolatePipe],
    providers: [
      provideInterpolation(withBlocks(), withPipes({ signed: SignedPipe })),
      { provide: TEAM, useValue: 'Billing' },
    ],
    template: '{{ text | interpolate: context }}',
  })
  class Reply {
    readonly service = inject(InterpolationService);
    readonly text = '{% if name %}{{ name | signed }}{% endif %}';
    readonly context = { name: 'Sam' };
  }

  @Component({ imports: [Reply], template: '@if (isShown()) { <ngx-test-reply /> }' })
  class Page {
    readonly isShown = signal(true);
  }

  it('adds features to those above, and leaves the root service as it is', () => {
    TestBed.configureTestingModule({ providers: [provideInterpolation(withPipes(standardPipes))] });
    const { service } = TestBed.createComponent(Reply).componentInstance;
    const text = '{% if a %}{{ a | uppercase }}{% endif %}';

    expect(service.interpolate(text, { a: 'x' })).toBe('X');
    expect(TestBed.inject(InterpolationService).interpolate(text, { a: 'x' })).toBe(
      '{% if a %}X{% endif %}',
    );
  });

  it('creates a pipe class in the injector of the component, and destroys it with the component', async () => {
    const fixture = TestBed.createComponent(Page);
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('Sam of Billing');
    expect(destroyed).toEqual([]);

    fixture.componentInstance.isShown.set(false);
    await fixture.whenStable();
    expect(destroyed).toEqual(['ngOnDestroy', 'DestroyRef']);
  });

  it('does the same for a component that is created in code, as in a dialog', () => {
    const fixture = TestBed.createComponent(Reply);
    const { service, text, context } = fixture.componentInstance;
    expect(service.interpolate(text, context)).toBe('Sam of Billing');

    fixture.destroy();
    expect(destroyed).toEqual(['ngOnDestroy', 'DestroyRef']);
  });

  it('can still be used as EnvironmentProviders', () => {
    const providers: EnvironmentProviders = provideInterpolation(withDelimiters('<', '>'));
    TestBed.configureTestingModule({ providers: [makeEnvironmentProviders([providers])] });
    expect(TestBed.inject(InterpolationService).interpolate('<a>', { a: 1 })).toBe('1');
  });
});
