import { CheckRule } from '../../compile/feature-api';

const ENDS_WITH_HOST = /https?:\/\/[^/"']+\/$/;
const NAME_OF_A_URL = /^[\s\w.]*(?:url|link)\s*$/i;
const END_OF_URL = /^["']?$/;
const MAX_HOST_LENGTH = 200;

/**
 * Warns of a host before a placeholder that holds a whole address. When HTML is pasted, the browser
 * turns `href="{{ url }}"` into `href="https://the.helpdesk/{{ url }}"`.
 */
export const pastedLinkRule: CheckRule = {
  snippet: ({ text, bindings }) =>
    [...bindings.keys()].flatMap((node) => {
      const { type, start, end, inner, url } = node;
      if (type !== 'placeholder' || url?.nodes[0] !== node) return [];
      const [host] = ENDS_WITH_HOST.exec(text.substring(start - MAX_HOST_LENGTH, start)) ?? [];
      if (!host || !NAME_OF_A_URL.test(inner) || !END_OF_URL.test(text.charAt(end))) return [];
      return {
        code: 'suspicious',
        message: `This link has "${host}" before a whole address. Remove that.`,
        range: { start: start - host.length, end },
        suggestion: text.slice(start, end),
      };
    }),
};
