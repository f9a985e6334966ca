// Starts Debian's Firefox and WebKit. Playwright only controls its own builds of these browsers, so
// this file speaks WebDriver to them: the classic protocol to WebKit, and BiDi to Firefox.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import WebSocket from 'ws';
import { FIREFOX_NAMES, findProgram } from '../../../../tools/browser/find-browser.mjs';
import { eventually } from '../../support/wait.mjs';

/**
 * @typedef {object} Driver
 * @property {(url: string) => Promise<void>} open
 * @property {(expression: string) => Promise<string>} evaluate The expression gives a string, or a promise of one.
 * @property {(actions: object[]) => Promise<void>} perform Takes WebDriver's sources of input.
 * @property {() => Promise<string>} takeScreenshot Gives a PNG in Base64.
 * @property {() => Promise<void>} close
 */

/** @returns {Promise<Driver>} */
export async function startFirefox() {
  const port = await findFreePort();
  const profile = mkdtempSync(join(tmpdir(), 'firefox-profile-'));
  // Firefox sends its own background requests to a closed local port. Local pages need no proxy.
  const settings = {
    type: 1,
    http: '127.0.0.1',
    http_port: await findFreePort(),
    share_proxy_settings: true,
  };
  Object.assign(settings, { ssl: settings.http, ssl_port: settings.http_port });
  const lines = Object.entries(settings).map(
    ([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const args = ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port', port];
  const firefox = spawn(findProgram(FIREFOX_NAMES), args, { stdio: 'ignore' });

  const socket = await eventually(async () => {
    const attempt = new WebSocket(`ws://127.0.0.1:${port}/session`);
    await once(attempt, 'open');
    return attempt;
  });
  const waiting = [];
  socket.on('message', (data) => {
    const answer = JSON.parse(data);
    waiting[answer.id]?.(answer);
  });
  async function send(method, params) {
    const answer = await new Promise((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
    if (answer.error) throw new Error(`${method}: ${answer.message}`);
    return answer.result;
  }

  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  return {
    open: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(expression) {
      const { result, exceptionDetails } = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result.value;
    },
    perform: (actions) => send('input.performActions', { context, actions }),
    takeScreenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
    async close() {
      await Promise.all([send('browser.close', {}), once(firefox, 'exit')]);
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** @returns {Promise<Driver>} */
export async function startWebKit() {
  // Xvfb chooses a free display, and writes its number to the given file descriptor.
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  const port = await findFreePort();
  const env = { ...process.env, DISPLAY: `:${parseInt(number)}` };
  const webKit = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await eventually(() => send('GET', '/status'));
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  return {
    open: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    perform: (actions) => send('POST', `${session}/actions`, { actions }),
    takeScreenshot: () => send('GET', `${session}/screenshot`),
    async close() {
      await send('DELETE', session);
      webKit.kill();
      display.kill();
    },
  };
}

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
