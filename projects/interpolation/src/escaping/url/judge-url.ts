const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const SAFE = /^(?:https?|mailto|tel):/i;
const SAFE_IMAGE = /^(?:cid:|data:image\/(?:a?png|gif|jpe?g|webp|avif|bmp|tiff|x-icon)[;,])/i;
const PARENT_SEGMENT = /(?:^|[/\\])(?:\.|%2e){2}(?=[/\\]|[\0- ]*$)/gi;
const SKIPPED_BY_BROWSERS = /^[\0- ]+|[\t\n\r]+/g;

/** A browser skips leading spaces and control characters, and tabs and line breaks anywhere. */
export function asBrowserReads(url: string): string {
  return url.replace(SKIPPED_BY_BROWSERS, '');
}

/** Whether the scheme is the author's own, given the URL's text before any value, or harmless. */
export function hasSafeScheme(url: string, head: string, isImage: boolean): boolean {
  if (SCHEME.test(head) || !SCHEME.test(url)) return true;
  return SAFE.test(url) || (isImage && SAFE_IMAGE.test(url));
}

/** Whether no value has turned a path into a host, or climbed out of a folder. */
export function keepsItsShape(url: string, intended: string): boolean {
  return (
    countSlashes(url) <= Math.max(countSlashes(intended), 1) &&
    countClimbs(url) <= countClimbs(intended)
  );
}

/** The slashes that follow the scheme. Two of them begin a host. */
function countSlashes(url: string): number {
  return url.replace(SCHEME, '').search(/[^/\\]|$/);
}

function countClimbs(url: string): number {
  const [path] = url.split(/[?#]/, 1);
  return path.match(PARENT_SEGMENT)?.length ?? 0;
}
