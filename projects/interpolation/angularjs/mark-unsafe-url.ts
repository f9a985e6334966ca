const SCHEMES = {
  url: /^(?:https?|s?ftp|mailto|tel|file):/,
  mediaUrl: /^(?:(?:https?|ftp|file|blob):|data:image\/)/,
};

/** Puts `unsafe:` before a URL whose scheme AngularJS does not allow in that context. */
export function markUnsafeUrl(url: string, context: keyof typeof SCHEMES): string {
  const trimmed = url.trim();
  const asRead = trimmed.replace(/^[\0- ]+|[\t\n\r]/g, '');
  const [scheme] = /^[a-z][a-z\d+.-]*:/i.exec(asRead) ?? [];
  if (!scheme || SCHEMES[context].test(asRead.replace(scheme, scheme.toLowerCase()))) return url;
  return `unsafe:${URL.canParse(trimmed) ? new URL(trimmed).href : trimmed}`;
}
