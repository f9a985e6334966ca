// The syntax of Angular and AngularJS templates. It does not run in a snippet, so the text of
// `<p *ngIf="refund">` is sent whatever `refund` is.

import { LeftoverCandidate, LeftoverShape } from '../../../compile/leftover-shape';
import { Diagnostic } from '../../../errors/diagnostic';
import { msg } from '../../../errors/message';
import { warnOfForeignSyntax } from './other-tools';

/** What to write instead, by the name of the directive, the block or the kind of message. */
const REPLACEMENTS: readonly (readonly [name: RegExp, replacement: string])[] = [
  [/^(?:if|show|hid)/i, '{% if … %}'],
  [/^(?:for$|repeat)/i, '{% for … %}'],
  [/^(?:switch|select$)/i, '{% case … %}'],
  [/^(?:plural|selectordinal)/i, "{{ count | plural:'# item':'# items' }}"],
];

export const ANGULAR_SYNTAX: readonly LeftoverShape[] = [
  // An ICU message with its branches: `{count, plural, one {# ticket} other {# tickets}}`
  new RegExp(String.raw`\{\s*[\w.]+\s*,\s*(?<kind>plural|select\w*)\s*,${matchBraces(3)}\}?`, 'g'),
  // `@if (`, `@for (` and `@switch (`. An `&nbsp;` has been replaced with several spaces.
  /(?<![\w@])@(?<kind>if|for|switch)(?= *\()/g,
  // `*ngIf`, and any other structural directive that has a value, such as `*ngif=` in lower case
  /(?<=\s)\*(?=ng[A-Z]|\w+=["'&])(?:ng)?(?<kind>\w+)/g,
  // `ng-if=`, but not the attributes that Angular leaves in a page from which text is copied
  /(?<=\s)(?:data-)?ng-(?!reflect|version)(?<kind>[a-z-]+)(?==["'&])/g,
  // A property binding: `[href]=`
  /(?<=\s)\[\(?(?:ng)?(?<kind>[\w.-]+)\)?\](?==["'&])/g,
].map((pattern) => ({ pattern, describe }));

/** Returns a pattern for text in which pairs of braces are nested up to this depth. */
function matchBraces(depth: number): string {
  return depth ? String.raw`(?:[^{}]|\{${matchBraces(depth - 1)}\}){0,500}` : '[^{}]{0,500}';
}

function describe({ groups: { kind = '' } }: LeftoverCandidate): Diagnostic {
  const [, replacement = '{{ name }}'] = REPLACEMENTS.find(([name]) => name.test(kind)) ?? [];
  return warnOfForeignSyntax(
    msg`Angular's templates do not run here. Write ${replacement} instead.`,
  );
}
