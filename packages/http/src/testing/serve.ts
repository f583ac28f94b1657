import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { onTestFinished } from 'vitest';

/** Starts a server on loopback for the length of one test, and gives its address. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  await once(server, 'listening');
  // A TCP server's address is never a pipe's name.
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** `serve` for a Fetch API handler. The body streams through, as it does under a framework's Node adapter. */
export function serveFetch(handle: (request: Request) => Promise<Response>): Promise<string> {
  return serve(async (incoming, outgoing) => {
    const { method, headers } = incoming;
    const body = method === 'GET' || method === 'HEAD' ? null : Readable.toWeb(incoming);
    const init = { method, headers, body, duplex: 'half' };
    // Node's streams and headers do what the DOM's types ask for, under other names.
    const response = await handle(new Request(`http://127.0.0.1${incoming.url}`, init as unknown as RequestInit));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
  });
}
