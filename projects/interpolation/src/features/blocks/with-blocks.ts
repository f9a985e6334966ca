import {
  ExpressionCache,
  ExpressionCompiler,
  createExpressionCache,
} from '../../compile/expression-compiler';
import { SnippetPass } from '../../compile/read-snippet';
import { ServiceConfig } from '../../compile/service-config';
import { InterpolationError } from '../../errors/interpolation-error';
import { injectParser } from '../../syntax/parser';
import { withExpressions } from '../expressions/with-expressions';
import { InterpolationFeature } from '../interpolation-feature';
import { misleadingConditionRule } from './check-rules';
import { tidyAroundTags } from './layout/tidy';
import { nest } from './nest';
import { readBlocks } from './read-blocks';
import { readingInBlocks } from './read-in-blocks';
import { TagUse, createTagGrammar } from './tag-grammar';
import { scanWithTags } from './tags/scan-tags';
import { TAG_MARKERS } from './tags/tag';

const DEFAULT_MAX_STEPS = 100_000;

/**
 * Allows `{% if %}`, `{% unless %}`, `{% case %}`, `{% for %}` and `{% comment %}`, as in Liquid.
 * It includes `withExpressions()`. `maxSteps` bounds the placeholders, tags and turns of one render.
 *
 * @example
 * provideInterpolation(withBlocks()); // {% for item in order.items %}{{ item.name }} {% endfor %}
 */
export function withBlocks(options?: { maxSteps?: number }): InterpolationFeature {
  const maxSteps = options?.maxSteps ?? DEFAULT_MAX_STEPS;
  if (!(maxSteps >= 0 && (Number.isInteger(maxSteps) || maxSteps === Infinity))) {
    throw new RangeError(
      `withBlocks needs a whole number from 0 for maxSteps, but got ${maxSteps}.`,
    );
  }
  return {
    ɵname: 'withBlocks',
    configure(config) {
      withExpressions().configure(config);
      if (!config.blocks) config.readProperty = readingInBlocks(config.readProperty);
      config.maxSteps = maxSteps;
      config.checkRules.add(misleadingConditionRule);
      config.blocks = {
        scan: scanWithTags,
        tidy: (texts, found, isHtml) => tidyAroundTags(texts, found, isHtml, config.limits),
      };
      config.passes.set('blocks', createPass());
    },
  };
}

function createPass(): SnippetPass {
  const parser = injectParser();
  const caches: Partial<Record<TagUse, ExpressionCache>> = {};
  return (given) => {
    const { config, isChecking } = given.compiler;
    refuseSameMarkers(config);
    const compilerFor = (use: TagUse): ExpressionCompiler => {
      const cache = isChecking ? undefined : (caches[use] ??= createExpressionCache(config));
      return new ExpressionCompiler(
        parser,
        config,
        cache,
        given.compiler.check,
        createTagGrammar(config, use),
      );
    };
    const compilers = { condition: compilerFor('condition'), value: compilerFor('value') };
    const snippet = readBlocks(given, compilers);
    return { ...snippet, nest: (pieces, slots) => nest(snippet, pieces, slots) };
  };
}

function refuseSameMarkers({ delimiters: [open] }: ServiceConfig): void {
  if (!open.startsWith(TAG_MARKERS[0])) return;
  const message = `withBlocks needs "{%" for its tags, so withDelimiters cannot use "${open}".`;
  throw new InterpolationError('', [{ code: 'unsupported', message }]);
}
