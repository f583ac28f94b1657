import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Server {
  readonly url: string;
  readonly stop: () => Promise<void>;
}

/** Runs a server until it prints its address. It rejects with what the server said, if that exits first. */
export function startProcess(command: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<Server> {
  const child = spawn(command, args, { env: { ...process.env, ...env } });
  const closed = once(child, 'close');
  const stop = async () => {
    child.kill();
    await closed;
  };
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer) => {
      output += chunk;
      const url = /(http:\/\/127\.0\.0\.1:\d+)\s/.exec(output)?.[1];
      if (url) resolve({ url, stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    closed.then(([code]) => reject(new Error(`Exit code ${code}: ${output}`)), reject);
  });
}
