// Checks that the values in a URL have not made it dangerous, or changed where it leads.

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const SAFE_SCHEME = /^(?:https?|mailto|tel):/i;
const SAFE_IMAGE_SCHEME =
  /^(?:cid:|data:image\/(?:a?png|gif|jpe?g|webp|avif|bmp|tiff|x-icon)[;,])/i;
/** Matches the path segment `..` in each form that a browser accepts, such as `\%2e.`. */
const PARENT_SEGMENT = /(?:^|[/\\])(?:\.|%2e){2}(?=[/\\]|[\0- ]*$)/gi;
const IGNORED_BY_BROWSERS = /^[\0- ]+|[\t\n\r]+/g;

/**
 * Removes what a browser ignores in a URL: leading spaces and control characters, and all tabs and
 * line breaks. `' java\nscript:'` gives `'javascript:'`.
 */
export function removeIgnoredCharacters(url: string): string {
  return url.replace(IGNORED_BY_BROWSERS, '');
}

/**
 * Whether a URL has no scheme, a harmless one, or one that the snippet's author wrote. `prefix` is
 * the URL's text before its first value, so `slack://{{ id }}` is safe, and `{{ url }}` with the
 * value `slack://1` is not.
 */
export function hasSafeScheme(url: string, prefix: string, isImage: boolean): boolean {
  if (SCHEME.test(prefix) || !SCHEME.test(url)) return true;
  return SAFE_SCHEME.test(url) || (isImage && SAFE_IMAGE_SCHEME.test(url));
}

/**
 * Whether the values have neither turned a path into a host nor left a folder. `intended` is the
 * same URL with harmless values. For example, `/{{ a }}/{{ b }}` becomes the host `//b` if `a` is
 * empty, and `/files/{{ a }}/x` leaves its folder if `a` is `..`.
 */
export function keepsHostAndFolder(url: string, intended: string): boolean {
  return (
    countLeadingSlashes(url) <= Math.max(countLeadingSlashes(intended), 1) &&
    countParentSegments(url) <= countParentSegments(intended)
  );
}

/** Counts the slashes at the start of a URL, after any scheme. Two of them begin a host. */
function countLeadingSlashes(url: string): number {
  return url.replace(SCHEME, '').search(/[^/\\]|$/);
}

function countParentSegments(url: string): number {
  const [path] = url.split(/[?#]/, 1);
  return path.match(PARENT_SEGMENT)?.length ?? 0;
}
