import chromeLauncher from 'karma-chrome-launcher';
import coverage from 'karma-coverage';
import jasmine from 'karma-jasmine';
import { propertyRuns } from './projects/e2e/support/property-runs.mjs';
import { findBrowser } from './tools/browser/find-browser.mjs';

export default (config) => {
  const { executablePath, args } = findBrowser();
  process.env.CHROME_BIN = executablePath;
  // A zone with clock changes, so that the date specs would notice the host's zone leaking in.
  process.env.TZ = 'Europe/Berlin';

  config.set({
    frameworks: ['jasmine'],
    plugins: [jasmine, chromeLauncher, coverage],
    reporters: ['dots'],
    coverageReporter: {
      dir: `${import.meta.dirname}/coverage`,
      subdir: '.',
      reporters: [{ type: 'text-summary' }, { type: 'html' }],
    },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: { Headless: { base: 'ChromeHeadless', flags: args } },
    // Property specs keep the page busy for seconds, which a slow machine must not take for a hang.
    pingTimeout: 120_000,
    browserNoActivityTimeout: 120_000,
    client: { jasmine: { failSpecWithNoExpectations: true }, propertyRuns },
  });
};
