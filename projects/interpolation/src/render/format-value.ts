import { RenderError, msg } from '../errors/message';
import { CallOptions } from '../values/call-options';
import { printValue } from '../values/print-value';
import { InterpolationPlaceholder } from './parts';
import { Getter, Scope } from './scope';
import { MissingPaths, TracedValue, toMissingPaths, toTraced } from './tracing';

/** A placeholder, as the place that a value is written to. */
export interface OutputTarget {
  readonly placeholder: InterpolationPlaceholder;
  /** The `escape` option of the placeholder's snippet. */
  readonly mode: string;
  /** Makes a text safe for this place. A URL has none, because it is encoded later as a whole. */
  readonly escape: ((text: string) => string) | undefined;
  /** Whether the placeholder stands in the ordinary text of HTML, where markup can be inserted. */
  readonly acceptsMarkup: boolean;
}

/** A placeholder, ready to be filled in. */
export interface CompiledPlaceholder {
  readonly getValue: Getter;
  readonly target: OutputTarget;
}

/** The text for a placeholder, with more facts about it than a string can hold. */
export interface FormattedValue {
  readonly text: string;
  readonly missingPaths?: MissingPaths;
  /** Whether the text is markup from the app, which is neither escaped nor encoded. */
  readonly isVerbatim?: boolean;
  /** Adds the parts of an included snippet to the render one by one, in place of the whole text. */
  readonly writeParts?: () => void;
}

/** A value that formats itself. Only the app can make one, with `trustedHtml` or `includeSnippet`. */
export abstract class Markup {
  /** `ownPath` is what to list as missing if this value turns out to be empty. */
  abstract format(target: OutputTarget, scope: Scope, ownPath: MissingPaths): FormattedValue;
  abstract isEmpty(): boolean;
  /** Returns the text that an operator or a pipe gets in place of an included plain-text snippet. */
  toOperand?(scope: Scope): FormattedValue | undefined;
}

/** Prints and escapes the result of a getter. Without a tracer, an ordinary value gives a string. */
export function formatValue(
  result: unknown,
  target: OutputTarget,
  scope: Scope,
): string | FormattedValue {
  if (scope.tracer || result instanceof Markup)
    return formatTraced(toTraced(result), target, scope);
  return escapeText(printValue(result, scope.options), target, scope.options);
}

function formatTraced(traced: TracedValue, target: OutputTarget, scope: Scope): FormattedValue {
  const { value, origin, missingPaths } = traced;
  const { options } = scope;
  if (value instanceof Markup) {
    const formatted = value.format(target, scope, toMissingPaths(origin));
    return { ...formatted, missingPaths: [...missingPaths, ...(formatted.missingPaths ?? [])] };
  }
  const text = printValue(value, options);
  const ownPath = options.config.isMissing(value, text) ? toMissingPaths(origin) : [];
  return { text: escapeText(text, target, options), missingPaths: [...missingPaths, ...ownPath] };
}

/** Escapes a text for its place, and then with the call's own `escapeValue`. */
export function escapeText(text: string, target: OutputTarget, options: CallOptions): string {
  const escaped = target.escape ? target.escape(text) : text;
  if (!options.escapeValue) return escaped;
  const result: unknown = options.escapeValue(escaped);
  if (typeof result === 'string') return result;
  throw new RenderError(msg`The app's escapeValue must give a string.`);
}

/** Adds a formatted value to the render, and returns its text. */
export function writeValue(
  value: string | FormattedValue,
  { placeholder }: OutputTarget,
  { state }: Scope,
): string {
  if (typeof value === 'string') return state.addValue(value, placeholder);
  if (!value.writeParts) return state.addValue(value.text, placeholder, value.missingPaths);
  value.writeParts();
  return value.text;
}
