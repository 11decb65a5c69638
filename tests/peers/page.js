// Run by page.sh, in the directory that holds NAME.html and NAME.json for each NAME given.
'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const {withTab} = require('./browser.js');

async function check({open, value, press, faults}, name, width, height) {
  const told = JSON.parse(fs.readFileSync(`${name}.json`, 'utf8')).explanation;
  const text = selector => value(`document.querySelector('${selector}').textContent`);
  const digits = async () => (await text('#cells')).replace(/Row \d+|\D/g, '');
  await open(`${name}.html`, width, height);
  await press('ArrowLeft');
  assert.equal(await text('#now p'), told.steps[0].text);
  await press('ArrowRight');
  assert.match(await text('#now h2'), /^Step 2 of/);
  await press('ArrowLeft');
  assert.equal(await digits(), told.puzzle.replace(/[.0]/g, ''));

  // Each LP has the sentence and the weights that the JSON has.
  const lps = told.steps.flatMap((step, k) => step.event === 'lp' ? [[step, told.steps[k + 1]]] : []);
  for (const [lp, point] of lps.slice(0, 5)) {
    for (let leaps = 0; leaps < 4 && await text('#now p') !== lp.text; ++leaps)
      await press('ArrowRight', true);
    assert.equal(await text('#now p'), lp.text);
    const rows = (await text('#cells')).split('\n').map(row => row.split(': ')[1].split(', '));
    for (const {cell, weights} of point.fractional || []) {
      const [row, column] = cell.match(/\d+/g), shown = rows[row - 1][column - 1];
      for (const [digit, weight] of Object.entries(weights))
        assert.ok(Math.abs(shown.match(`${digit} \\((.*?)\\)`)[1] - weight) <= 0.001, shown);
    }
  }

  await press('End');
  const last = (told.diagnosis || told.steps).at(-1);
  assert.equal(await text('#now p'), last.text);
  assert.equal(await digits(), told.solution || told.puzzle.replace(/[.0]/g, ''));
  await press('Home');
  // The button reaches every step, and each one draws without a fault.
  const count = await value('document.querySelectorAll("li").length');
  await value(`for (let k = 1; k < ${count}; ++k) document.querySelector('#next').click()`);
  assert.equal(await text('#now h2'), `Step ${count} of ${count}`);
  assert.ok(await value(`document.documentElement.scrollWidth <= ${width}`), 'too wide');
  assert.equal(faults[0], undefined);
}

withTab(fs.mkdtempSync('profile'), async tab => {
  const screens = [[360, 700], [1280, 800]];
  for (const [k, name] of process.argv.slice(2).entries())
    await check(tab, name, ...screens[k % screens.length]);
});
