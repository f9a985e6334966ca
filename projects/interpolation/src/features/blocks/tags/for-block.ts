import { getPaths } from '../../../compile/bind-snippet';
import { CheckRule } from '../../../compile/feature-api';
import { getSample } from '../../../described/samples';
import { describeKind, describeName } from '../../../described/type-rules';
import { DiagnosticError, warn } from '../../../errors/diagnostic';
import { msg } from '../../../errors/message';
import { classifyValue } from '../../../kinds/classify-value';
import { rejectValue } from '../../../kinds/operations';
import { findLoop } from '../../../names/local-scope';
import { getRootName, isName } from '../../../names/path';
import { Scope } from '../../../render/scope';
import { Origin, TracedValue, Tracer } from '../../../render/tracing';
import { RESERVED_WORD } from '../../../syntax/encode-expression';
import { BlockFrame, FORLOOP } from '../../../values/block-frame';
import { readList } from '../../../values/read-property';
import { toTestedValue } from '../../expressions/operands';
import { FORLOOP_PATHS } from '../block-names';
import {
  BlockDefinition,
  ELSE_TAG,
  evaluateArgument,
  renderBody,
  toBlockScope,
} from './block-definition';

const VARIABLE_IN_LIST = /^(\S+)\s+in\s+([^]+)$/;
/** Liquid's ranges, `limit`, `offset` and `reversed`. */
const LOOP_OPTION = /^\s*\(.*\.\..*\)|[\w\])]\s+(?:limit\s*:|offset\s*:|reversed\b)/;

const loopRule: CheckRule = {
  /** Rejects a name under `forloop` that a loop does not have, such as Liquid's `forloop.index0`. */
  findError({ locals, expressions, error }) {
    if (!findLoop(locals) || error) return undefined;
    const unknown = getPaths(expressions).find(
      (path) => getRootName(path) === FORLOOP && !FORLOOP_PATHS.includes(path),
    );
    if (!unknown) return undefined;
    const message = msg`There is no "${unknown}". Use ${FORLOOP_PATHS.join(', ')}.`;
    return { code: 'unsupported', message };
  },

  /** Warns of a loop over a variable whose `type` in the `variables` option is not `list`. */
  binding({ node, locals, expressions: [list] }, context) {
    if (node.type !== 'tag' || node.name !== 'for' || !list?.parsed) return undefined;
    const sample = getSample(list.parsed.ast, { ...context, locals });
    if (sample === undefined || readList(sample)) return undefined;
    return warn(
      msg`${describeName(list.parsed.ast)} is ${describeKind(sample)}, but a loop needs a list.`,
    );
  },
};

/** `{% for item in list %}…{% else %}…{% endfor %}`. The `else` branch is for an empty list. */
export const forBlock: BlockDefinition = {
  openingTags: {
    for: {
      description: 'Repeats text for each item of a list',
      isLoop: true,
      argument: {
        type: 'value',
        example: 'item in order.items',
        declaration: 'item in ',
        getVariable,
        getExpressions: getListExpression,
      },
    },
  },
  middleTags: { else: ELSE_TAG },
  rules: [loopRule],

  build([opening, whenEmpty], { listTags }) {
    const { argument, tag, body } = opening;
    const variable = getVariable(argument);
    // Each iteration is a step of its own, so that a loop with an empty body counts too.
    const iteration = { ...body, steps: body.steps + 1 };
    const renderItems = (items: readonly unknown[], scope: Scope, origin: Origin): string => {
      const { state } = scope;
      const frame = new BlockFrame(scope.context, variable, items, true);
      const itemScope = toBlockScope(scope, frame, origin);
      let text = listTags ? state.addText(listTags.opening) : '';
      for (; frame.index < items.length; frame.index++) {
        state.moveTo(tag);
        text += renderBody(iteration, itemScope, tag);
      }
      return listTags ? text + state.addText(listTags.closing) : text;
    };

    /**
     * For a list that the agent has not filled in: renders the body once, with a missing item, so
     * that a gap mark takes the place of the items. If the body prints no item, the mark follows it.
     */
    const renderGap = (listPath: string, scope: Scope, outer: Tracer): string => {
      let hasGap = false;
      const trace: Tracer['trace'] = (value, path, expected, block) => {
        if (!path.startsWith(`${listPath}[`)) return outer.trace(value, path, expected, block);
        hasGap ||= !expected?.isTested;
        return new TracedValue(undefined, listPath);
      };
      const gapScope = { ...scope, root: scope.root ?? scope, tracer: { ...outer, trace } };
      const text = renderItems([undefined], gapScope, listPath);
      return hasGap ? text : text + scope.state.addValue('', tag, [listPath]);
    };

    return (scope) => {
      const { tracer } = scope;
      const list = evaluateArgument(opening, scope, toItems);
      if (!list) return '';
      const { value: items, origin } = list;
      if (items.length) return renderItems(items, scope, origin);
      if (whenEmpty) return renderBody(whenEmpty.body, scope, tag);
      const isGap = tracer && typeof origin === 'string' && tracer.needsItems?.(origin);
      return isGap ? renderGap(origin, scope, tracer) : '';
    };
  },
};

function getVariable(argument: string): string {
  return VARIABLE_IN_LIST.exec(argument)?.[1].normalize() ?? '';
}

function getListExpression(argument: string): string[] | undefined {
  const [, written, list] = VARIABLE_IN_LIST.exec(argument) ?? [];
  if (!list || !isName(written)) return undefined;
  const variable = getVariable(argument);
  if (RESERVED_WORD.test(variable) || variable === FORLOOP) {
    const message = msg`The word "${variable}" is reserved. Choose another name for the item.`;
    throw new DiagnosticError('unsupported', message);
  }
  if (!LOOP_OPTION.test(list)) return [list];
  throw new DiagnosticError(
    'unsupported',
    msg`A loop uses a whole list. It takes no range, "limit", "offset" or "reversed".`,
  );
}

function toItems(result: unknown, scope: Scope): readonly unknown[] {
  const value = toTestedValue(result, scope);
  const items = readList(value);
  if (items) return items;
  const classified = classifyValue(value);
  const remedy = msg`That is not a list. Loop over one, such as order.items.`;
  return classified.kind === 'missing'
    ? []
    : rejectValue(classified, (given) => msg`A loop cannot take ${given}.`, remedy);
}
