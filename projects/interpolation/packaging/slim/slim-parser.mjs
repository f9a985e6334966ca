import { dropAssignedFields } from './drop-assigned-fields.mjs';
import { dropMessages } from './drop-messages.mjs';
import { findConstants, inlineConstants } from './inline-constants.mjs';
import { slimMethods } from './slim-methods.mjs';

/**
 * Takes out of the compiler's classes and functions what Rollup and an app's minifier would leave
 * in. Only the wording of errors changes: the trees stay the same, which the package test shows.
 */
export function slimParser(body, methods, code) {
  const constants = findConstants(body);
  for (const statement of body) {
    const node = statement.declarations?.[0].init ?? statement;
    if (!/^(?:Class|Function|New)/.test(node.type)) continue;
    inlineConstants(node, constants, code);
    if (!node.type.startsWith('Class')) continue;
    slimMethods(node, methods, code);
    dropMessages(node, methods, code);
    dropAssignedFields(node, code);
  }
}
