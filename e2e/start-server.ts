import { fileURLToPath } from 'node:url';
import { type Server, startProcess } from './start-process.ts';

const MAIN = fileURLToPath(new URL('../apps/demo/dist/server/main.js', import.meta.url));

/** Runs the built demo. */
export function startServer(port = '0'): Promise<Server> {
  return startProcess(process.execPath, [MAIN], { PORT: port });
}
