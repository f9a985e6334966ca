// Every call that gives a string of HTML to the browser is in this file. A page that requires
// Trusted Types accepts such a string only from a policy, and ours never leaves this file.

/** Apps list this name in their `trusted-types` directive, so it must not change. */
const POLICY_NAME = 'ngx-snippet-interpolation';

/** The result is a `TrustedHTML`, but TypeScript's DOM types declare only strings for the sinks. */
interface Policy {
  createHTML(html: string): string;
}

interface PolicyFactory {
  createPolicy(name: string, rules: Policy): Policy;
}

let policy: Policy | undefined;

/**
 * Parses any markup in an inert document, which loads nothing and runs nothing, and returns its body.
 * The nodes are not sanitised, so they must never be moved into the page.
 */
export function parseInertHtml(markup: string): HTMLElement {
  const parser = new DOMParser();
  try {
    return parser.parseFromString(toTrustedHtml(markup), 'text/html').body;
  } catch (cause) {
    throw new Error(
      `An HTML snippet needs the Trusted Types policy "${POLICY_NAME}". Add it to the ` +
        `trusted-types directive of the page's Content-Security-Policy.`,
      { cause },
    );
  }
}

/**
 * Replaces the selection with markup, and returns true on success. The markup goes into the live
 * page, so it must be escaped text or the result of Angular's sanitiser.
 */
export function insertSafeHtml(page: Document, safeMarkup: string): boolean {
  try {
    return page.execCommand('insertHTML', false, toTrustedHtml(safeMarkup));
  } catch {
    // The page does not allow our policy, or has no such command.
    return false;
  }
}

function toTrustedHtml(markup: string): string {
  policy ??= createPolicy();
  return policy.createHTML(markup);
}

function createPolicy(): Policy {
  const passThrough: Policy = { createHTML: (html) => html };
  const { trustedTypes } = globalThis as { trustedTypes?: PolicyFactory };
  try {
    return trustedTypes?.createPolicy(POLICY_NAME, passThrough) ?? passThrough;
  } catch {
    // The page does not allow the name. It may still accept strings, through its default policy.
    return passThrough;
  }
}
