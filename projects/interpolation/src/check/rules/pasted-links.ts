import { DefaultRule } from '../../compile/feature-api';
import { msg } from '../../errors/message';

/** Captures the folders after the host, if there are any. */
const ENDS_WITH_FOLDER = /https?:\/\/[^/"']+\/([^"'?#]+\/)?$/;
const NAME_OF_A_URL = /^[\s\w.]*(?:url|link)\s*$/i;
const END_OF_URL = /^["']?$/;
const MAX_ADDRESS_LENGTH = 200;

/**
 * Warns of a host or a folder before a placeholder that holds a whole address. When HTML is pasted, the browser
 * turns `href="{{ url }}"` into `href="https://the.helpdesk/{{ url }}"`.
 */
export const pastedLinkRule: DefaultRule = {
  snippet: ({ text, bindings }) =>
    [...bindings.keys()].flatMap((node) => {
      const { type, start, end, inner, url } = node;
      if (type !== 'placeholder' || url?.nodes[0] !== node) return [];
      const [base, folders] =
        ENDS_WITH_FOLDER.exec(text.substring(start - MAX_ADDRESS_LENGTH, start)) ?? [];
      if (!base || !NAME_OF_A_URL.test(inner) || !END_OF_URL.test(text.charAt(end))) return [];
      // An author may have typed a folder on purpose. A browser encodes the braces when it adds one.
      const isCertain = !folders || text[start] === '%';
      return {
        code: 'suspicious',
        message: msg`This link has "${base}" before a whole address. Remove that.`,
        range: { start: start - base.length, end },
        suggestion: isCertain ? text.slice(start, end) : undefined,
      };
    }),
};
