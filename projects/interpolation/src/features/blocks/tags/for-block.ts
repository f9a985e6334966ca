import { DiagnosticError } from '../../../errors/diagnostic';
import { Scope } from '../../../render/scope';
import { Origin, TracedValue, Tracer, toTraced, valueOf } from '../../../render/tracing';
import { RESERVED_WORD } from '../../../syntax/encode-expression';
import { Tag } from '../../../syntax/syntax-tree';
import { FORLOOP, LoopFrame } from '../../../values/loop-frame';
import { readList } from '../../../values/read-property';
import { rejectValue } from '../../kinds/operations';
import { classifyValue } from '../../kinds/classify-value';
import { ForScope, getFirstName } from '../loop-scope';
import { BlockDefinition, renderBody, toArgumentScope } from './block-definition';

const VARIABLE_IN_LIST = /^([\p{IDS}_$][\p{IDC}$]*)\s+in\s+([^]+)$/u;
/** Liquid's ranges, `limit`, `offset` and `reversed`. */
const LOOP_OPTION = /^\s*\(.*\.\..*\)|[\w\])]\s+(?:limit\s*:|offset\s*:|reversed\b)/;
const LOOP_USE = { isLoopedOver: true };

/** `{% for item in list %}…{% else %}…{% endfor %}`. The `else` branch is for an empty list. */
export const forBlock: BlockDefinition = {
  type: 'for',
  openingTags: ['for'],
  middleTags: ['else'],
  arguments: { for: { type: 'value', example: 'item in order.items', split: getListExpression } },

  createScope({ node, expressions: [list], loop: outer }) {
    const variable = parseLoop((node as Tag).argument)?.variable;
    const isPlainPath = list && list.paths[0] === list.source.normalize();
    return variable
      ? new ForScope(variable, isPlainPath ? list.paths[0] : undefined, outer)
      : undefined;
  },

  build([{ argument, expressions, tag, body }, whenEmpty], { listTags }) {
    const variable = parseLoop(argument)?.variable ?? '';
    // Each iteration is a step of its own, so that a loop with an empty body counts too.
    const iteration = { ...body, steps: body.steps + 1 };
    const renderItems = (items: readonly unknown[], scope: Scope, origin: Origin): string => {
      const { context, options, state, tracer, root = scope } = scope;
      const frame = new LoopFrame(context, variable, items);
      const itemTracer = tracer && createItemTracer(tracer, frame, origin);
      const itemScope: Scope = { context: frame, options, state, tracer: itemTracer, root };
      let text = listTags ? state.addText(listTags.opening) : '';
      for (; frame.index < items.length; frame.index++) {
        state.addTag(tag);
        text += renderBody(iteration, itemScope, tag);
      }
      return listTags ? text + state.addText(listTags.closing) : text;
    };

    /** Renders one item that is missing, so that the gap is where the items would be. */
    const renderGap = (listPath: string, scope: Scope, outer: Tracer): string => {
      let hasGap = false;
      const trace: Tracer['trace'] = (value, path, expected) => {
        if (!path.startsWith(`${listPath}[`)) return outer.trace(value, path, expected);
        hasGap ||= !expected?.isTested;
        return new TracedValue(undefined, listPath);
      };
      const gapScope = { ...scope, root: scope.root ?? scope, tracer: { ...outer, trace } };
      const text = renderItems([undefined], gapScope, listPath);
      return hasGap ? text : text + scope.state.addValue('', tag, [listPath]);
    };

    return (scope) => {
      const { state, tracer } = scope;
      let list: unknown;
      let items: readonly unknown[];
      try {
        state.addTag(tag);
        list = expressions[0].getValue(toArgumentScope(scope, LOOP_USE));
        items = toItems(valueOf(list));
      } catch (error) {
        state.addError(error, tag);
        return '';
      }
      const origin = tracer && toTraced(list).origin;
      if (items.length) return renderItems(items, scope, origin);
      if (whenEmpty) return renderBody(whenEmpty.body, scope, tag);
      const isGap = tracer && typeof origin === 'string' && tracer.needsItems?.(origin);
      return isGap ? renderGap(origin, scope, tracer) : '';
    };
  },
};

/** Splits `item in order.items` into its variable and its list. */
function parseLoop(argument: string): { variable: string; list: string } | undefined {
  const [, variable, list] = VARIABLE_IN_LIST.exec(argument) ?? [];
  return variable ? { variable: variable.normalize(), list } : undefined;
}

function getListExpression(argument: string): string[] | undefined {
  const loop = parseLoop(argument);
  if (!loop) return undefined;
  if (RESERVED_WORD.test(loop.variable) || loop.variable === FORLOOP) {
    throw new DiagnosticError(
      'unsupported',
      `The word "${loop.variable}" is reserved. Call the item otherwise.`,
    );
  }
  if (LOOP_OPTION.test(loop.list)) {
    throw new DiagnosticError(
      'unsupported',
      'A loop takes a whole list: no range, limit or order.',
    );
  }
  return [loop.list];
}

function toItems(value: unknown): readonly unknown[] {
  const items = readList(value);
  if (items) return items;
  const classified = classifyValue(value);
  const remedy = 'That is not a list. Loop over one, such as order.items.';
  return classified.kind === 'missing' ? [] : rejectValue('A loop cannot take', classified, remedy);
}

/** A tracer that names `item.name` by its path in the context, such as `order.items[2].name`. */
function createItemTracer(outer: Tracer, frame: LoopFrame, listOrigin: Origin): Tracer {
  return {
    ...outer,
    toFullPath(path) {
      if (getFirstName(path) !== frame.variable) return outer.toFullPath(path);
      // A list that was calculated has no path.
      if (typeof listOrigin !== 'string') return path;
      return `${listOrigin}[${frame.index}]${path.slice(frame.variable.length)}`;
    },
  };
}
