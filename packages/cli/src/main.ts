#!/usr/bin/env node
import { run } from './run.ts';

// A reader such as `head` may close the pipe early. That is no failure, and the exit code still tells the result.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    process.exitCode = 1;
    if (stream === process.stdout) process.stderr.write(`formglot: the output was not written: ${error.message}\n`);
  });
}

const { status, output } = await run(process.argv.slice(2), (message) => process.stderr.write(`${message}\n`));
process.exitCode = status;
process.stdout.write(output);
