// Deleting a sample has to be written down, which full storage refuses. The id then goes into a
// cookie, which has room of its own.

const PREFIX = 'helpdesk.deleted.';
/** The longest that browsers keep a cookie: 400 days. */
const LIFETIME_S = 34_560_000;

export function readOverflowDeletions(): string[] {
  const names = document.cookie.split('; ').map((cookie) => cookie.split('=')[0]);
  return names.filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
}

/** Notes or forgets the deletion of a sample, and tells whether the browser did so. */
export function setOverflowDeletion(id: string, isDeleted: boolean): boolean {
  document.cookie = `${PREFIX}${id}=1; max-age=${isDeleted ? LIFETIME_S : 0}; samesite=strict`;
  return readOverflowDeletions().includes(id) === isDeleted;
}
