// Deleting a sample snippet writes a "deleted" record, which fails when `localStorage` is full. The
// deletion is then recorded in a cookie, because cookies have a separate quota.

const PREFIX = 'helpdesk.deleted.';
/** The longest that browsers keep a cookie: 400 days. */
const LIFETIME_SECONDS = 34_560_000;

export function readDeletionCookies(): string[] {
  const names = document.cookie.split('; ').map((cookie) => cookie.split('=')[0]);
  return names.filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
}

/** Records or removes the deletion of a sample. Returns true if the browser stored the change. */
export function setDeletionCookie(id: string, isDeleted: boolean): boolean {
  document.cookie = `${PREFIX}${id}=1; max-age=${isDeleted ? LIFETIME_SECONDS : 0}; samesite=strict`;
  return readDeletionCookies().includes(id) === isDeleted;
}
