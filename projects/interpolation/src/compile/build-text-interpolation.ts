import { withinOutputLimit } from '../errors/limits';
import { GuardedUrl } from '../escaping/layout';
import { FormattedValue, OutputTarget, formatValue } from '../render/format-value';
import { Getter, PartFunction } from '../render/scope';
import { TextInterpolation } from '../render/text-interpolation';
import { addValueFormatter } from './add-value-formatter';
import { CompiledExpression } from './expression-compiler';
import { Snippet } from './read-snippet';
import { toCallOptions } from './service-config';

/** Lines up the part functions of a snippet that has no errors. */
export function buildTextInterpolation(snippet: Snippet, mode: string): TextInterpolation {
  const { placeholders: found, texts, urls } = snippet.layout;
  const compiled = found.map(({ start, end, escape, place }, index) => {
    const { expression, paths, get } = snippet.expressions[index] as CompiledExpression;
    const placeholder = Object.freeze({ expression, paths: Object.freeze(paths), start, end });
    return { get, target: { placeholder, mode, escape, acceptsMarkup: place?.kind === 'text' } };
  });
  const pieces: (string | PartFunction)[] = [texts[0]];
  for (let index = 0; index < compiled.length;) {
    const url = urls.get(index);
    const next = index + (url?.count ?? 1);
    const { get, target } = compiled[index];
    pieces.push(
      url ? buildUrlPart(url, compiled.slice(index, next)) : addValueFormatter(get, target),
      texts[next],
    );
    index = next;
  }
  const placeholders = Object.freeze(compiled.map(({ target }) => target.placeholder));
  const parts = snippet.nest?.(pieces, placeholders) ?? pieces.map(toPartFunction);
  const options = toCallOptions(snippet.compiler.config);
  return new TextInterpolation({ source: snippet.text, mode, parts, placeholders }, options);
}

export function toPartFunction(piece: string | PartFunction): PartFunction {
  return typeof piece === 'string' ? ({ state }) => state.addText(piece) : piece;
}

function buildUrlPart(
  url: GuardedUrl,
  placeholders: readonly { get: Getter; target: OutputTarget }[],
): PartFunction {
  return (scope) => {
    const { state } = scope;
    let all = '';
    const formatted = placeholders.map(({ get, target }): FormattedValue => {
      try {
        const result = formatValue(get(scope), target, scope);
        const value = typeof result === 'string' ? { text: result } : result;
        all = withinOutputLimit(all + value.text, scope.options.config.limits);
        return value;
      } catch (error) {
        state.addError(error, target.placeholder);
        return { text: '' };
      }
    });
    try {
      const { texts, values } = url.finish(
        formatted.map(({ text, isVerbatim }) => ({ text, isAsIs: !!isVerbatim })),
      );
      return placeholders.reduce(
        (text, { target }, index) =>
          text +
          state.addValue(values[index], target.placeholder, formatted[index].missingPaths) +
          state.addText(texts[index + 1]),
        state.addText(texts[0]),
      );
    } catch (error) {
      state.addError(error, placeholders[placeholders.length - 1].target.placeholder);
      return '';
    }
  };
}
