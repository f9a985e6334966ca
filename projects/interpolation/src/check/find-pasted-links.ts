import { Snippet } from '../compile/read-snippet';
import { Diagnostic, diagnosticAt } from '../errors/diagnostic';

const HOST_BEFORE = /https?:\/\/[^/"']+\/$/;
const NAMES_A_URL = /^[\s\w.]*(?:url|link)\s*$/i;
const END_OF_URL = /^["']?$/;

/** Pasting turns `href="{{ url }}"` into `href="https://the.helpdesk/{{ url }}"`. */
export function findPastedLinks({ text, layout }: Snippet): Diagnostic[] {
  return [...layout.urls.keys()].flatMap((index) => {
    const { start, end, inner } = layout.placeholders[index];
    const [host] = HOST_BEFORE.exec(text.substring(start - 200, start)) ?? [];
    if (!host || !NAMES_A_URL.test(inner) || !END_OF_URL.test(text.charAt(end))) return [];
    const message = `This link has "${host}" before a whole address. Remove that.`;
    const span = { start: start - host.length, end };
    return diagnosticAt(span, { code: 'suspicious', message }, text.slice(start, end));
  });
}
