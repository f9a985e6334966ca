import MagicString from 'magic-string';
import { parseAst } from 'rollup/parseAst';
import { slimParser } from './slim/slim-parser.mjs';

/** The compiler's bare statements. None of them sets up anything that the parser uses. */
const DROPPED = [/^publishFacade\(/, /^NAMED_ENTITIES\['ngsp'\] =/];

/**
 * Rewrites the file of `@angular/compiler` so that nothing at its top level looks like a side
 * effect, which lets Rollup keep only what the parser reaches. Anything unexpected is an error:
 * a guess here would ship a broken parser. With `methods`, the classes are slimmed too.
 */
export function makeShakable(source, methods) {
  const code = new MagicString(source);
  const { body } = parseAst(source);
  if (methods) slimParser(body, methods, code);
  const asPure = (node, before = '', after = '') =>
    code
      .prependRight(node.start, `${before}/* @__PURE__ */ (() => (`)
      .appendLeft(node.end, `))()${after}`);

  body.forEach((node, index) => {
    const text = source.slice(node.start, node.end);
    if (node.type === 'VariableDeclaration') {
      for (const { init } of node.declarations) if (init && init.type !== 'Literal') asPure(init);
    } else if (node.type === 'ClassDeclaration') {
      if (node.body.body.some(runsAtDefinition)) asPure(node, `const ${node.id.name} = `, ';');
    } else if (isEnumBody(node, body[index - 1])) {
      const { callee } = node.expression;
      code.overwrite(body[index - 1].end - 1, callee.start, ' = /* @__PURE__ */ (');
      code.overwrite(callee.end - 1, node.end, `return ${callee.params[0].name}; })({});`);
    } else if (DROPPED.some((statement) => statement.test(text))) {
      code.remove(node.start, node.end);
    } else if (node.type !== 'FunctionDeclaration' && !isOwnExportList(node)) {
      throw changedShape(`it has the statement "${text.slice(0, 80)}"`);
    }
  });
  return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
}

export function changedShape(finding) {
  return new Error(
    `@angular/compiler has changed shape: ${finding}. See "A new Angular" in docs/architecture.md.`,
  );
}

function runsAtDefinition(member) {
  return member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static);
}

/** The second statement of `var Kind; (function (Kind) { … })(Kind || (Kind = {}));`. */
function isEnumBody(node, previous) {
  const call = node.expression;
  const [declared, ...others] = previous?.declarations ?? [];
  return (
    call?.callee?.type === 'FunctionExpression' &&
    declared?.init === null &&
    others.length === 0 &&
    call.arguments[0]?.left?.name === declared.id.name
  );
}

function isOwnExportList(node) {
  return node.type === 'ExportNamedDeclaration' && !node.source && !node.declaration;
}
