// Prints NAME.html for each argument NAME:WIDTHxHEIGHT, where the paper's size is in points.
'use strict';
const assert = require('node:assert');
const {resolve} = require('node:path');
const {withTab} = require('./browser.js');

withTab(resolve('profile'), async ({send, open, value, faults}) => {
  for (const [name, paper] of process.argv.slice(2).map(word => word.split(':'))) {
    await open(resolve(`${name}.html`), 1000, 800);
    const pages = await value('document.querySelectorAll("section").length');
    const {data} = await send('Page.printToPDF', {preferCSSPageSize: true});
    const boxes = Buffer.from(data, 'base64').toString('latin1')
      .matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g);
    const sheets = [...boxes].map(box => `${Math.round(box[1])}x${Math.round(box[2])}`);
    assert(pages > 2);
    assert.deepStrictEqual(sheets, Array(pages).fill(paper));
  }
  assert.deepStrictEqual(faults, []);
});
