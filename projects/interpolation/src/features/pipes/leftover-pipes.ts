import { CheckRule } from '../../compile/feature-api';
import { LeftoverCandidate } from '../../compile/leftover-shape';
import { warn } from '../../errors/diagnostic';
import { msg } from '../../errors/message';

/** Matches a bar and a name after a placeholder, or after a path in single braces. */
const PIPE_OUTSIDE =
  /(?:(?<!\0)\0+|(?<!\{ {0,8})\{ ?[\p{IDC}.]{1,80}) {0,8}\| {0,8}(?<pipe>\p{IDC}+)/gu;
/** The names of pipes that may also start a phrase, as in `Sam | date and time`. */
const ORDINARY_WORD = /^(?:date|number|list|quote|default|percent)$/;
/** Matches the text after a label, as in `| currency: EUR`, or after the cell of a table. */
const AFTER_LABEL = /^ *(?:: +(?![ '"‘“„«]|&#?\w+;)|\|)/;

/** Warns of a pipe that is outside its placeholder, as in `{{ total }} | currency`. */
export const leftoverPipeRule: CheckRule = {
  leftovers: ({ config: { pipes, delimiters } }) => [
    {
      pattern: PIPE_OUTSIDE,
      applies: (candidate) => pipes.has(candidate.groups['pipe'] ?? '') && !isProse(candidate),
      describe: ({ groups }) =>
        warn(
          msg`This pipe is outside a placeholder, so it is sent as it is. Write it as in ${delimiters.join(` name | ${groups['pipe']} `)}.`,
        ),
    },
  ],
};

function isProse({ groups: { pipe = '' }, after }: LeftoverCandidate): boolean {
  return AFTER_LABEL.test(after) || (ORDINARY_WORD.test(pipe) && /^ +[\p{L}\p{N}\0]/u.test(after));
}
