// Runs the case of the given name, and prints what came of it.
import { CASES } from './cases.js';

const [, work] = CASES[process.argv[2]];
const start = process.cpuUsage();
try {
  console.log(await work());
} catch (error) {
  console.log(`${error.name} ${error.problems?.at(-1).code ?? error.message}`);
}
const { user, system } = process.cpuUsage(start);
console.error(`${Math.round((user + system) / 1000)} ms of processor time`);
