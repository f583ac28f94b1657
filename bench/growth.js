// How time and memory grow from the usual size to ten times it, as ratios within one run. Linear growth is 10.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { readErrors, validateRequest } from 'formglot/http';
import { loadCatalogs } from 'formglot/messages';
import { fileLoader } from 'formglot/messages/node';
import { fromOpenApi } from 'formglot/openapi';
import * as f from 'formglot/schema';
import * as v from 'valibot';

const FACTOR = 10;
const ROUNDS = 7;

const folder = mkdtempSync(join(tmpdir(), 'formglot-growth-'));
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

const Order = v.object({
  items: f.list(v.object({ name: f.text(), count: f.integer(), price: f.decimal(), due: f.date() })),
});
const VALID = { name: 'Bolt', count: '12', price: '3.50', due: '2026-03-04' };
const INVALID = { name: 'Bolt', count: 'x', price: '', due: 'soon' };
const order = (rows, row = VALID) => ({ items: times(rows, () => ({ ...row })) });
const cells = (rows) => times(rows, (row) => Object.keys(VALID).map((key) => [row, key])).flat();
const sentences = (count) => times(count, (at) => [`Rule ${at} allows {} at most`, `Regel ${at} erlaubt höchstens {}`]);

function validating(row) {
  return (rows) => {
    const input = order(rows, row);
    return () => f.validate(Order, input).problems?.length ?? 0;
  };
}

function posting(type, write) {
  return (rows) => {
    const init = { method: 'POST', headers: { 'content-type': type }, body: write(rows) };
    return async () => (await validateRequest(new Request('http://localhost/', init), Order)).value.items.length;
  };
}

function reading(write) {
  return (rows) => {
    const [body, values] = [JSON.stringify(write(cells(rows))), order(rows)];
    return () => readErrors(body, { values }).filter(({ path }) => path.length === 3).length;
  };
}

function loading(extension, write) {
  return (count) => {
    const file = join(folder, `${count}.de.${extension}`);
    writeFileSync(file, write(sentences(count)));
    return async () => Object.keys((await loadCatalogs(fileLoader(file))).de).length;
  };
}

function converting(count) {
  const properties = { name: { type: 'string' }, count: { type: 'integer' }, due: { type: 'string', format: 'date' } };
  const byName = (make) => Object.fromEntries(times(count, (at) => [`Part${at}`, make(at)]));
  const schema = { type: 'object', properties: byName((at) => ({ $ref: `#/components/schemas/Part${at}` })) };
  const document = {
    openapi: '3.1.0',
    paths: { '/parts': { post: { operationId: 'add', requestBody: { content: { 'application/json': { schema } } } } } },
    components: { schemas: byName(() => ({ type: 'object', properties: structuredClone(properties) })) },
  };
  return () => Object.keys(fromOpenApi(document, { operationId: 'add' }).entries).length;
}

/** Name, usual size, its unit, the count that the work must give for each unit, and what makes the work. */
const WORK = [
  ['`validate`, valid', 250, 'rows', 0, validating(VALID)],
  ['`validate`, invalid', 250, 'rows', 3, validating(INVALID)],
  ['`validateRequest`, JSON', 250, 'rows', 1, posting('application/json', (rows) => JSON.stringify(order(rows)))],
  [
    '`validateRequest`, form',
    250,
    'rows',
    1,
    posting('application/x-www-form-urlencoded', (rows) =>
      cells(rows)
        .map(([row, key]) => `items[${row}][${key}]=${VALID[key]}`)
        .join('&'),
    ),
  ],
  [
    '`readErrors`, FastAPI',
    100,
    'rows',
    4,
    reading((all) => ({
      detail: all.map((cell) => ({ type: 'missing', loc: ['body', 'items', ...cell], msg: 'Field required' })),
    })),
  ],
  [
    '`readErrors`, map of fields',
    100,
    'rows',
    4,
    reading((all) => Object.fromEntries(all.map(([row, key]) => [`Items[${row}].${key}`, ['Choose another']]))),
  ],
  ['`loadCatalogs`, JSON', 300, 'entries', 1, loading('json', (pairs) => JSON.stringify(Object.fromEntries(pairs)))],
  ['`loadCatalogs`, CSV', 300, 'entries', 1, loading('csv', (pairs) => pairs.join('\n'))],
  [
    '`loadCatalogs`, PO',
    300,
    'entries',
    1,
    loading('po', (pairs) => pairs.map(([id, text]) => `msgid "${id}"\nmsgstr "${text}"\n`).join('\n')),
  ],
  ['`fromOpenApi`', 100, 'schemas', 1, converting],
];

/** For one run of the work: the processor's milliseconds, and the bytes allocated on the heap, collected or not. */
async function measure(work, runs) {
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const heap = getHeapStatistics().used_heap_size;
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) await work();
  const { user, system } = process.cpuUsage(start);
  const held = getHeapStatistics().used_heap_size - heap;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return { ms: (user + system) / 1000 / runs, bytes: freed.reduce((sum, bytes) => sum + bytes, held) / runs };
}

const median = (samples, key) => samples.map((sample) => sample[key]).sort((a, b) => a - b)[samples.length >> 1];

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log(
  '| Work | Usual size | Time | Time at 10× | Allocated | Allocated at 10× |\n| --- | --- | --- | --- | --- | --- |',
);
try {
  for (const [name, size, unit, each, prepare] of WORK) {
    const [usual, large] = [prepare(size), prepare(size * FACTOR)];
    // This warms the code up too.
    if ((await large()) !== size * FACTOR * each) throw new Error(`${name} did not do all of its work`);
    const [small, big] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      small.push(await measure(usual, FACTOR));
      big.push(await measure(large, 1));
    }
    const ratio = (key) => `${(median(big, key) / median(small, key)).toFixed(1)}×`;
    const [ms, megabytes] = [median(small, 'ms').toFixed(1), (median(small, 'bytes') / 1e6).toFixed(1)];
    console.log(`| ${name} | ${size} ${unit} | ${ms} ms | ${ratio('ms')} | ${megabytes} MB | ${ratio('bytes')} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
