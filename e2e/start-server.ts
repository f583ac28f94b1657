import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../apps/demo/dist/server/main.js', import.meta.url));

export interface Server {
  readonly url: string;
  readonly stop: () => Promise<void>;
}

/** Runs the built demo until it prints its address. It rejects with what the server said, if that exits first. */
export function startServer(port = '0'): Promise<Server> {
  const child = spawn(process.execPath, [MAIN], { env: { ...process.env, PORT: port } });
  const closed = once(child, 'close');
  const stop = async () => {
    child.kill();
    await closed;
  };
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer) => {
      output += chunk;
      const url = /(http:\S+)\s/.exec(output)?.[1];
      if (url) resolve({ url, stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    closed.then(([code]) => reject(new Error(`Exit code ${code}: ${output}`)), reject);
  });
}
