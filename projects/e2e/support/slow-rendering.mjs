/**
 * Delays rendering in every page that a browser opens from now on, as a busy machine would. A test
 * that reads the page too early then fails on every run, and not once in a while.
 * @param {import('playwright-core').Browser} browser
 * @param {number} delayMs
 */
export function slowDownRendering(browser, delayMs) {
  // `newPage` calls this method too.
  const newContext = browser.newContext.bind(browser);
  browser.newContext = async (options) => {
    const context = await newContext(options);
    await context.addInitScript(delayFramesAndTimers, delayMs);
    return context;
  };
}

/**
 * Runs in the page. Angular renders on the next animation frame or on a `setTimeout` without a
 * delay argument, whichever comes first. Both are delayed.
 * @param {number} delayMs
 */
function delayFramesAndTimers(delayMs) {
  const { setTimeout, requestAnimationFrame } = window;
  const pendingFrames = new Set();
  let lastId = 0;
  Object.assign(window, {
    /** @type {Window['setTimeout']} */
    setTimeout: (callback, delay = delayMs, ...args) => setTimeout(callback, delay, ...args),
    /** @type {Window['requestAnimationFrame']} */
    requestAnimationFrame(callback) {
      const id = ++lastId;
      pendingFrames.add(id);
      setTimeout(() => {
        requestAnimationFrame((time) => pendingFrames.delete(id) && callback(time));
      }, delayMs);
      return id;
    },
    /** @type {Window['cancelAnimationFrame']} */
    cancelAnimationFrame: (id) => void pendingFrames.delete(id),
  });
}
