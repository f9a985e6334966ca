// Usage: npm run browser [-- others]. Every test script starts with it. With `others`, it installs
// Firefox and WebKit in place of Chromium.
import { installBrowserIfMissing, installOtherBrowsersIfMissing } from './install-browser.mjs';

try {
  if (process.argv[2] === 'others') installOtherBrowsersIfMissing();
  else installBrowserIfMissing();
} catch (error) {
  // The message says what to do, and a stack trace would only hide it.
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
