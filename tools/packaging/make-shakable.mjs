import MagicString from 'magic-string';
import ts from 'typescript';

/** The compiler's bare statements. None of them sets up anything that the parser uses. */
const DROPPED = [/^publishFacade\(/, /^NAMED_ENTITIES\['ngsp'\] =/];
/** The second statement of `var Kind; (function (Kind) { … })(Kind || (Kind = {}));`. */
const ENUM_BODY = /^\(function \((\w+)\) \{[^]*(\}\)\(([\w$]+) \|\| \(\3 = \{\}\)\);)$/;

/**
 * Rewrites the file of `@angular/compiler` so that nothing at its top level looks like a side
 * effect, which lets Rollup keep only what the parser reaches. Anything unexpected is an error:
 * a guess here would ship a broken parser.
 * @param {string} source
 * @param {ReadonlySet<string>} droppedMethods The names of the methods to leave out.
 */
export function makeShakable(source, droppedMethods = new Set()) {
  const code = new MagicString(source);
  const { statements } = ts.createSourceFile('compiler.js', source, ts.ScriptTarget.Latest, true);
  /** @type {(node: ts.Node, before?: string, after?: string) => void} */
  const asPure = (node, before = '', after = '') => {
    code.prependRight(node.getStart(), `${before}/* @__PURE__ */ (() => (`);
    code.appendLeft(node.end, `))()${after}`);
  };

  statements.forEach((node, index) => {
    const text = node.getText();
    const previous = statements[index - 1];
    const [, parameter, ending, enumName] = ENUM_BODY.exec(text) ?? [];
    if (ts.isVariableStatement(node)) {
      for (const { initializer } of node.declarationList.declarations) {
        if (initializer && !ts.isLiteralExpression(initializer)) asPure(initializer);
      }
    } else if (ts.isClassDeclaration(node)) {
      for (const method of node.members.filter(ts.isMethodDeclaration)) {
        if (droppedMethods.has(method.name.getText())) code.remove(method.getStart(), method.end);
      }
      if (node.members.some(runsAtDefinition)) asPure(node, `const ${node.name?.text} = `, ';');
    } else if (enumName && previous?.getText() === `var ${enumName};`) {
      code.overwrite(previous.end - 1, node.getStart(), ' = /* @__PURE__ */ ');
      code.overwrite(node.end - ending.length, node.end, `return ${parameter}; })({});`);
    } else if (DROPPED.some((statement) => statement.test(text))) {
      code.remove(node.getStart(), node.end);
    } else if (!ts.isFunctionDeclaration(node) && !isOwnExportList(node)) {
      throw structureError(`it has the statement "${text.slice(0, 80)}"`);
    }
  });
  return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }).toString() };
}

/** @param {string} finding */
export function structureError(finding) {
  return new Error(
    `The structure of @angular/compiler has changed: ${finding}. See "Support a new Angular" in CONTRIBUTING.md.`,
  );
}

/** @param {ts.ClassElement} member */
function runsAtDefinition(member) {
  const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
  return ts.isClassStaticBlockDeclaration(member) || (ts.isPropertyDeclaration(member) && isStatic);
}

/** @param {ts.Statement} node */
function isOwnExportList(node) {
  return ts.isExportDeclaration(node) && !node.moduleSpecifier;
}
