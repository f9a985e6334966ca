import {
  DestroyRef,
  EnvironmentInjector,
  InjectionToken,
  createEnvironmentInjector,
  inject,
} from '@angular/core';
import {
  InterpolationService,
  TextInterpolation,
  provideInterpolation,
  ɵwithAngularJsDialect,
} from 'ngx-snippet-interpolation';

const SAFE_SCHEMES = {
  url: /^(?:https?|s?ftp|mailto|tel|file):/,
  mediaUrl: /^(?:(?:https?|ftp|file|blob):|data:image\/)/,
};

/** What `$interpolate` returns. */
export interface AngularJsInterpolation {
  /** Fills the text in. Under `allOrNothing`, an undefined value makes the result `undefined`. */
  (context?: unknown): string | undefined;
  /** The text as it was given. */
  readonly exp: string;
  /** The text between the markers of each placeholder, untrimmed. */
  readonly expressions: string[];
}

/** The signature of AngularJS's `$interpolate`. */
export interface AngularJsInterpolate {
  /** Compiles a text. `trustedContext` is `'html'`, `'url'` or `'mediaUrl'`. */
  (
    text: string,
    mustHaveExpression?: false | null,
    trustedContext?: string | null,
    allOrNothing?: boolean,
  ): AngularJsInterpolation;
  /** Under `mustHaveExpression`, a text with no placeholder gives `undefined`. */
  (
    text: string,
    mustHaveExpression?: boolean | null,
    trustedContext?: string | null,
    allOrNothing?: boolean,
  ): AngularJsInterpolation | undefined;
  /** The app's start marker. */
  startSymbol(): string;
  /** The app's end marker. */
  endSymbol(): string;
}

/**
 * `$interpolate` for code and stored snippets that come from AngularJS 1.8. It needs no set-up,
 * and inherits the delimiters, limits, pipes and formatters of the app's service.
 *
 * @example
 * inject(ANGULARJS_INTERPOLATE)('Total: {{ sum | number:2 }}')({ sum: 5 }); // 'Total: 5.00'
 */
export const ANGULARJS_INTERPOLATE = new InjectionToken<AngularJsInterpolate>('$interpolate', {
  factory: () => {
    const injector = createEnvironmentInjector(
      [provideInterpolation(ɵwithAngularJsDialect())],
      inject(EnvironmentInjector),
    );
    inject(DestroyRef).onDestroy(() => injector.destroy());
    return createInterpolate(injector.get(InterpolationService));
  },
});

function createInterpolate(service: InterpolationService): AngularJsInterpolate {
  const [open, close] = service.delimiters;

  function interpolate(
    text: string,
    mustHaveExpression?: boolean | null,
    trustedContext?: string | null,
    allOrNothing?: boolean,
  ): AngularJsInterpolation | undefined {
    if (trustedContext && !['html', 'url', 'mediaUrl'].includes(trustedContext)) {
      throw new TypeError(
        `The trusted context "${trustedContext}" is not supported. Use 'html', 'url' or 'mediaUrl'.`,
      );
    }
    const compiled = service.compile(text, { escape: trustedContext === 'html' ? 'html' : 'none' });
    if (mustHaveExpression && !compiled.placeholders.length) return undefined;

    const expressions = compiled.placeholders.map(({ start, end, expression }) => {
      const placeholderText = compiled.source.slice(start, end);
      // If an editor has damaged the markers, they cannot be sliced off. Use the repaired
      // expression.
      const hasIntactMarkers = placeholderText.startsWith(open) && placeholderText.endsWith(close);
      return hasIntactMarkers ? placeholderText.slice(open.length, -close.length) : expression;
    });
    const isUrl = trustedContext === 'url' || trustedContext === 'mediaUrl';
    const requiresAllValues = allOrNothing || (isUrl && isOnePlaceholder(compiled));
    const fill = (context?: unknown): string | undefined => {
      const result = requiresAllValues
        ? renderAllOrNothing(compiled, context)
        : compiled.interpolate(context);
      return isUrl && result ? markUnsafeUrl(result, trustedContext) : result;
    };
    return Object.assign(fill, { exp: compiled.source, expressions });
  }

  const symbols = { startSymbol: () => open, endSymbol: () => close };
  return Object.assign(interpolate, symbols) as AngularJsInterpolate;
}

function renderAllOrNothing(compiled: TextInterpolation, context: unknown): string | undefined {
  const parts = compiled.toParts(context);
  if (parts.some(({ type }) => type === 'missing')) return undefined;
  return parts.map(({ text }) => text).join('');
}

/** AngularJS gives `undefined` for a URL that is one undefined value. */
function isOnePlaceholder({ placeholders: [first], source }: TextInterpolation): boolean {
  return first?.start === 0 && first.end === source.length;
}

/** Puts `unsafe:` before a URL whose scheme AngularJS does not allow in that context. */
function markUnsafeUrl(url: string, context: keyof typeof SAFE_SCHEMES): string {
  const trimmed = url.trim();
  const asBrowserReadsIt = trimmed.replace(/^[\0- ]+|[\t\n\r]/g, '');
  const [scheme] = /^[a-z][a-z\d+.-]*:/i.exec(asBrowserReadsIt) ?? [];
  if (!scheme || SAFE_SCHEMES[context].test(asBrowserReadsIt.replace(scheme, scheme.toLowerCase())))
    return url;
  return `unsafe:${URL.canParse(trimmed) ? new URL(trimmed).href : trimmed}`;
}
