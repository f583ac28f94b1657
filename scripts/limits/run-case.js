// Runs the case of the given name, and prints what came of it.
import { CASES } from './cases.js';

const [, work] = CASES[process.argv[2]];
try {
  console.log(await work());
} catch (error) {
  console.log(`${error.name} ${error.problems?.at(-1).code ?? error.message}`);
}
