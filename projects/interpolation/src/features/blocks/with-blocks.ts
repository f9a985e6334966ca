import { BlockSupport, InterpolationFeature, ServiceConfig } from '../../compile/feature-api';
import { InterpolationError } from '../../errors/interpolation-error';
import { msg } from '../../errors/message';
import { toContextPath } from '../../names/local-scope';
import { TAG_MARKERS } from '../../syntax/markers';
import { withExpressions } from '../expressions/with-expressions';
import { TagGrammars, bindBlocks } from './bind-blocks';
import { addBlockProperties } from './block-names';
import { buildBlocks } from './build-blocks';
import { containedValueRule, misleadingConditionRule } from './condition-rules';
import { handlebarsBlockRule, thisInLoopRule } from './handlebars';
import { cleanUpAroundTags } from './layout/clean-up';
import { brokenLayoutRule, tagPositionRule } from './layout/position-rules';
import { leftoverTagRule } from './leftover-tags';
import { nestBlocks } from './nest-blocks';
import { findRename, getPathsInScope } from './paths-in-scope';
import { createTagGrammar } from './tag-grammar';
import { BLOCKS, TAGS } from './tags/all-blocks';
import { tokenizeTag } from './tokenize-tag';

const DEFAULT_MAX_STEPS = 100_000;

/**
 * Allows `{% if %}`, `{% unless %}`, `{% case %}`, `{% for %}` and `{% comment %}`, as in Liquid.
 * It includes `withExpressions()`. `maxSteps` limits the placeholders, tags and loop iterations of
 * one render.
 *
 * @example
 * provideInterpolation(withBlocks()); // {% for item in order.items %}{{ item.name }} {% endfor %}
 */
export function withBlocks(options?: { maxSteps?: number }): InterpolationFeature {
  const maxSteps = options?.maxSteps ?? DEFAULT_MAX_STEPS;
  if (!(maxSteps >= 0 && (Number.isInteger(maxSteps) || maxSteps === Infinity))) {
    throw new RangeError(
      `withBlocks needs a whole number, 0 or more, for maxSteps, but got ${maxSteps}.`,
    );
  }
  return {
    ɵname: 'withBlocks',
    configure(config) {
      config.maxSteps = maxSteps;
      if (config.blocks) return;
      withExpressions().configure(config);
      config.blocks = createBlockSupport();
      config.readProperty = addBlockProperties(config.readProperty);
      // Of two rules that find an error in the same node, the later one wins.
      const rules = [
        handlebarsBlockRule,
        thisInLoopRule,
        tagPositionRule,
        ...BLOCKS.flatMap((block) => block.rules ?? []),
        misleadingConditionRule,
        containedValueRule,
        brokenLayoutRule,
        leftoverTagRule,
      ];
      for (const rule of rules) config.checkRules.add(rule);
    },
  };
}

function createBlockSupport(): BlockSupport {
  let grammars: TagGrammars | undefined;
  return {
    tags: TAGS,
    tokenizeTag,
    nest: nestBlocks,
    cleanUp: cleanUpAroundTags,
    bind(snippet) {
      // Later features may add pipes or change the delimiters, so this waits for the first snippet.
      const { grammar } = snippet.config;
      assertOwnMarkers(snippet.config);
      grammars ??= {
        condition: createTagGrammar(grammar, 'condition'),
        value: createTagGrammar(grammar, 'value'),
      };
      bindBlocks(snippet, grammars);
    },
    getPathsInScope,
    toContextPath,
    findRename,
    buildParts: buildBlocks,
  };
}

function assertOwnMarkers(config: ServiceConfig): void {
  const [open] = config.delimiters;
  if (!open.startsWith(TAG_MARKERS[0])) return;
  const message = msg`withBlocks needs "{%" for its tags, so withDelimiters cannot use "${open}".`;
  throw new InterpolationError('', [{ code: 'unsupported', message }], config);
}
