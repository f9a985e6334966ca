import { BlockSupport } from '../../compile/bind-snippet';
import { CheckRule } from '../../compile/check-rule';
import { InterpolationError } from '../../errors/interpolation-error';
import { Delimiters } from '../../syntax/markers';
import { withExpressions } from '../expressions/with-expressions';
import { InterpolationFeature } from '../interpolation-feature';
import { TagGrammars, bindBlocks } from './bind-blocks';
import { buildBlocks } from './build-blocks';
import { conditionAfterWhenRule, misleadingConditionRule } from './check-rules';
import { DESCRIBED_VARIABLE_RULES } from './described-variable-rules';
import { handlebarsBlockRule, thisInLoopRule } from './handlebars';
import { cleanUpAroundTags } from './layout/clean-up';
import { brokenLayoutRule, tagPositionRule } from './layout/position-rules';
import { leftoverTagRule } from './leftover-tags';
import { addBlockProperties, forloopNameRule } from './loop-scope';
import { nestBlocks } from './nest-blocks';
import { getPathsInScope } from './paths-in-scope';
import { createTagGrammar } from './tag-grammar';
import { getTagArgument, getTagNames } from './tags/all-blocks';
import { textBeforeWhenRule } from './tags/case-block';
import { TAG_MARKERS, tokenizeTag } from './tokenize-tag';

const DEFAULT_MAX_STEPS = 100_000;

/** Of two rules that find an error in the same node, the later one wins. */
const BLOCK_RULES: readonly CheckRule[] = [
  handlebarsBlockRule,
  thisInLoopRule,
  tagPositionRule,
  textBeforeWhenRule,
  forloopNameRule,
  misleadingConditionRule,
  conditionAfterWhenRule,
  brokenLayoutRule,
  leftoverTagRule,
];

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
      for (const rule of [...BLOCK_RULES, ...DESCRIBED_VARIABLE_RULES]) config.checkRules.add(rule);
    },
  };
}

function createBlockSupport(): BlockSupport {
  let grammars: TagGrammars | undefined;
  return {
    tagStartMarker: TAG_MARKERS[0],
    tagNames: getTagNames(),
    getArgumentType: (tagName) => getTagArgument(tagName)?.type,
    tokenizeTag,
    nest: nestBlocks,
    cleanUp: cleanUpAroundTags,
    bind(snippet) {
      // Later features may add pipes or change the delimiters, so this waits for the first snippet.
      const { grammar, delimiters } = snippet.config;
      assertOwnMarkers(delimiters);
      grammars ??= {
        condition: createTagGrammar(grammar, 'condition'),
        value: createTagGrammar(grammar, 'value'),
      };
      bindBlocks(snippet, grammars);
    },
    getPathsInScope,
    buildParts: buildBlocks,
  };
}

function assertOwnMarkers([open]: Delimiters): void {
  if (!open.startsWith(TAG_MARKERS[0])) return;
  const message = `withBlocks needs "{%" for its tags, so withDelimiters cannot use "${open}".`;
  throw new InterpolationError('', [{ code: 'unsupported', message }]);
}
