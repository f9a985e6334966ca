import { Snippet } from '../compile/read-snippet';
import { ServiceConfig } from '../compile/service-config';
import { Diagnostic, DiagnosticError, SourceRange, diagnosticAt } from '../errors/diagnostic';
import { respell } from '../syntax/placeholder';
import { findForeignSyntax } from './find-foreign-syntax';
import { findPastedLinks } from './find-pasted-links';
import { findUnknownPaths } from './find-unknown-paths';
import { Variables } from './variables';

const STARTED_PATH = /^(\s*)([\p{IDC}$]+(?:\.[\p{IDC}$]+)*)( *)/u;

/** What `check` finds beyond the errors that stop `compile`. */
export function findWarnings(snippet: Snippet, variables: Variables | undefined): Diagnostic[] {
  const {
    text,
    layout,
    expressions,
    compiler: { config },
  } = snippet;
  const inPlaceholders = expressions.flatMap((expression, index) => {
    if (expression instanceof DiagnosticError) return [];
    const placeholder = layout.placeholders[index];
    const findings = [
      ...withoutRepeats(expression.findings ?? []),
      ...(variables ? findUnknownPaths(expression, variables) : []),
    ];
    return findings.map((finding) =>
      diagnosticAt(
        placeholder,
        finding,
        finding.fixedExpression && respell(placeholder, finding.fixedExpression, config.delimiters),
      ),
    );
  });
  return [
    ...inPlaceholders,
    ...findPastedLinks(snippet),
    ...findForeignSyntax(snippet, variables),
    ...layout.unclosed.map((marker) => describeUnclosed(text, marker, config)),
  ];
}

/** Findings point at their whole placeholder, so a second with the same words would add nothing. */
function withoutRepeats(findings: readonly Diagnostic[]): Iterable<Diagnostic> {
  return new Map(findings.map((finding) => [finding.message, finding])).values();
}

function describeUnclosed(text: string, marker: SourceRange, config: ServiceConfig): Diagnostic {
  const [open, close] = config.delimiters;
  const message = `This "${open}" has no "${close}" after it, so it is sent as it stands. Close the placeholder.`;
  const following = text.slice(marker.end, marker.end + config.limits.maxExpressionLength);
  const [started = '', space, path, gap = ''] = STARTED_PATH.exec(following) ?? [];
  // A half-typed end marker belongs to the placeholder; a plain gap belongs to the sentence.
  const length =
    started.length + (path && following[started.length] === close[0] ? 1 : -gap.length);
  const isClear = path && text.startsWith(open, marker.start);
  return diagnosticAt(
    { start: marker.start, end: marker.end + length },
    { code: 'unclosed', message },
    isClear ? open + space + path + (space && ' ') + close : undefined,
  );
}
