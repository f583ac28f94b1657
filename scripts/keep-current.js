import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;

/** Fails the run unless a committed file holds the generated text. With `--update` it writes the file. */
export function keepCurrent(file, text, script) {
  if (update) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    return;
  }
  const committed = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [];
  const generated = text.split('\n');
  const longer = committed.length > generated.length ? committed : generated;
  const line = longer.findIndex((_, index) => committed[index] !== generated[index]);
  if (line < 0) return;
  console.error(`${file}:${line + 1} is out of date\n- ${committed[line] ?? ''}\n+ ${generated[line] ?? ''}`);
  console.error(`If the change is meant, run: node scripts/${script} --update`);
  process.exitCode = 1;
}
