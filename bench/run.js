// Usage: pnpm bench [--rounds 3] [--fields 100,1000,10000] [--only floor,formglot] [--limit SECONDS]
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../scripts/chromium.js';
import { CONTENDERS, printReport } from './report.js';
import { printSizes } from './sizes.js';

const defaults = { rounds: '3', fields: '100,1000,10000', only: Object.keys(CONTENDERS).join(), limit: '30' };
const options = Object.fromEntries(
  Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]),
);
const { values: given } = parseArgs({ options });
const [sizes, names] = [given.fields.split(',').map(Number), given.only.split(',')];
const [WARM_UP, KEYSTROKES] = [10, 20];
const TOO_SLOW = Symbol();

const root = fileURLToPath(new URL('.', import.meta.url));
await build({ root });
const server = await preview({ root });
const browser = await chromium.launch(launchOptions());

/** By `measure fields contender`. */
const samples = new Map();
const record = (key, value) => value === undefined || samples.set(key, [...(samples.get(key) ?? []), value]);

async function inNewPage(use) {
  const context = await browser.newContext();
  try {
    const page = await context.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    return await use(page);
  } finally {
    await context.close();
  }
}

async function heapOf(page) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('HeapProfiler.collectGarbage');
  return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1e6;
}

/** One contender's turn on one form. Past the time limit, what it has managed so far counts. */
async function takeTurn(page, name, fields, state) {
  await page.evaluate((args) => window.load(...args), [name, fields, state]);
  const empty = await heapOf(page);
  const timeUp = new Promise((resolve) => setTimeout(resolve, given.limit * 1000, TOO_SLOW).unref());
  const act = async (action) => {
    const time = await Promise.race([page.evaluate((which) => window.actions[which](), action), timeUp]);
    if (time === TOO_SLOW) throw TOO_SLOW;
    return time;
  };
  const note = (measure, value) => record(`${measure} ${fields} ${name}`, value);
  note('mount', await act('mount'));
  if (state === 'invalid') {
    note('submit', await act('submit'));
    note('heap', (await heapOf(page)) - empty);
  }
  if (state === 'refused') await act('submit');
  const times = [];
  try {
    while (times.length < WARM_UP + KEYSTROKES) times.push(await act('keystroke'));
  } finally {
    for (const time of times.slice(-KEYSTROKES)) note(state, time);
  }
  if (state === 'invalid') note('language', await act('language'));
}

const turns = sizes.flatMap((fields) =>
  ['valid', 'invalid'].flatMap((state) => names.map((name) => [name, fields, state])),
);
if (names.includes('formglot')) turns.push(...sizes.map((fields) => ['formglot', fields, 'refused']));
const retired = new Set();
try {
  for (let round = 1; round <= given.rounds; round++) {
    console.error(`Round ${round} of ${given.rounds}`);
    for (const turn of turns.filter((each) => !retired.has(each))) {
      await inNewPage((page) => takeTurn(page, ...turn)).catch((error) => {
        if (error !== TOO_SLOW) throw error;
        retired.add(turn);
      });
    }
    const times = await inNewPage((page) => page.evaluate(() => window.timeValidate(1000, 200)));
    for (const [side, list] of Object.entries(times))
      for (const time of list.slice(100)) record(`validate ${side}`, time);
  }
  await printSizes();
  printReport({
    samples,
    sizes,
    names,
    limit: given.limit,
    title: `Chromium ${browser.version()}, ${given.rounds} rounds`,
  });
} finally {
  await browser.close();
  await server.close();
}
