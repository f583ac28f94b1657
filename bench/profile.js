// Usage: node bench/profile.js [CONTENDER] [mount|submit|keystroke|language|validate] [FIELDS]
// Prints where one action's time goes, by function.
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../scripts/chromium.js';

const [name = 'formglot', action = 'keystroke', fields = 1000] = process.argv.slice(2);
const root = fileURLToPath(new URL('.', import.meta.url));
await build({ root, build: { minify: false } });
const server = await preview({ root });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage();
await page.goto(server.resolvedUrls.local[0]);
await page.evaluate((args) => window.load(...args), [name, Number(fields), 'invalid']);

const order = ['mount', 'submit', 'keystroke', 'language'];
const act = (which) =>
  page.evaluate((key) => (key === 'validate' ? window.timeValidate(1000, 200).length : window.actions[key]()), which);
for (const earlier of order.slice(0, Math.max(order.indexOf(action), 0))) await act(earlier);

const cdp = await page.context().newCDPSession(page);
const repeats = action === 'keystroke' ? 60 : 1;
await cdp.send('Profiler.enable');
await cdp.send('Profiler.setSamplingInterval', { interval: 50 });
await cdp.send('Profiler.start');
for (let count = 0; count < repeats; count++) await act(action);
const { profile } = await cdp.send('Profiler.stop');
await browser.close();
await server.close();

const nodes = new Map(profile.nodes.map((node) => [node.id, node]));
const parents = new Map(profile.nodes.flatMap((node) => node.children?.map((child) => [child, node.id]) ?? []));
const totals = new Map();
profile.samples.forEach((id, index) => {
  const stack = [];
  for (let at = id; at; at = parents.get(at)) {
    const { functionName, lineNumber } = nodes.get(at).callFrame;
    stack.push(functionName || `(line ${lineNumber})`);
  }
  const time = profile.timeDeltas[index] / 1000 / repeats;
  for (const frame of new Set(stack)) {
    const [total, self] = totals.get(frame) ?? [0, 0];
    totals.set(frame, [total + time, self + (frame === stack[0] ? time : 0)]);
  }
});
console.log('  total ms   self ms');
for (const [frame, times] of [...totals].sort((a, b) => b[1][0] - a[1][0]).slice(0, 70)) {
  console.log(times.map((time) => time.toFixed(3).padStart(10)).join(''), frame);
}
