// Usage: npm run browser. Every test script starts with it.
import { installBrowserIfMissing } from './install-browser.mjs';

try {
  installBrowserIfMissing();
} catch (error) {
  // The message says what to do, and a stack trace would only hide it.
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
