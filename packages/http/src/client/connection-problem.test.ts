import { expect, test } from 'vitest';
import { serve } from '../testing/serve.ts';
import { connectionProblem } from './connection-problem.ts';

test("Node's fetch loses a connection", async () => {
  const error = await fetch(await serve((request) => request.destroy())).catch((thrown) => thrown);
  expect(connectionProblem(error)?.code).toBe('network_error');
});

test.each(['NetworkError when attempting to fetch resource.', 'Load failed', 'Network request failed'])(
  "another runtime's TypeError %j is a lost connection",
  (message) => {
    expect(connectionProblem(new TypeError(message))?.code).toBe('network_error');
  },
);

test.each([
  new TypeError('user.save is not a function'),
  new DOMException('', 'AbortError'),
  { isAxiosError: true, code: 'ERR_CANCELED', config: { signal: AbortSignal.abort() } },
  new Error('Failed to fetch the user'),
  undefined,
])('a bug or a cancellation is no lost connection: %#', (error) => {
  expect(connectionProblem(error)).toBeUndefined();
});
