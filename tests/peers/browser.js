// Headless Chromium, driven through its DevTools pipe. CHROMIUM names another program.
'use strict';
const {spawn} = require('node:child_process');
const {pathToFileURL} = require('node:url');

// Runs `job` on a new tab. `profile` is an empty directory.
exports.withTab = async (profile, job) => {
  const flags = ['--headless', '--disable-gpu', '--disable-quic', '--no-first-run',
    '--disable-background-networking', '--disable-component-update', '--disable-sync',
    '--remote-debugging-pipe', `--user-data-dir=${profile}`];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const browser = spawn(process.env.CHROMIUM || 'chromium', [...flags, 'about:blank'],
    {stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe']});
  const waiting = new Map(), faults = [];
  let rest = '', count = 0, sessionId;
  const gone = new Promise(resolve => browser.on('exit', resolve));
  const answer = key => Promise.race([new Promise(resolve => waiting.set(key, resolve)),
    gone.then(() => ({error: {message: 'the browser has ended'}}))]);
  browser.stdio[4].setEncoding('utf8').on('data', data => {
    const messages = (rest + data).split('\0');
    rest = messages.pop();
    for (const message of messages.map(text => JSON.parse(text))) {
      if (['Runtime.exceptionThrown', 'Log.entryAdded'].includes(message.method))
        faults.push(JSON.stringify(message.params));
      waiting.get(message.id ?? message.method)?.(message);
    }
  });
  async function send(method, params = {}) {
    browser.stdio[3].write(JSON.stringify({id: ++count, method, params, sessionId}) + '\0');
    const {result, error} = await answer(count);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }
  async function open(file, width, height) {
    await send('Emulation.setDeviceMetricsOverride',
      {width, height, deviceScaleFactor: 1, mobile: width < 600});
    await Promise.all([answer('Page.loadEventFired'),
      send('Page.navigate', {url: pathToFileURL(file).href})]);
  }
  async function value(expression) {
    const reply = await send('Runtime.evaluate', {expression, returnByValue: true});
    if (reply.exceptionDetails) throw new Error(reply.result.description);
    return reply.result.value;
  }
  const press = (key, shift) =>
    send('Input.dispatchKeyEvent', {type: 'keyDown', key, modifiers: shift ? 8 : 0});
  try {
    const {targetId} = await send('Target.createTarget', {url: 'about:blank'});
    ({sessionId} = await send('Target.attachToTarget', {targetId, flatten: true}));
    for (const domain of ['Page', 'Runtime', 'Log']) await send(`${domain}.enable`);
    await job({send, open, value, press, faults});
  } finally {
    sessionId = undefined;
    await send('Browser.close').catch(() => browser.kill());
    await gone;
  }
};
