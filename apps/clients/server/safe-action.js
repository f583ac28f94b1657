import { json } from 'node:stream/consumers';
import { createSafeActionClient } from 'next-safe-action';
import { sendJson } from './send-json.js';
import { saveUser, User } from './users.js';

const createUser = createSafeActionClient()
  .inputSchema(User)
  .action(async ({ parsedInput }) => saveUser(parsedInput));

/** As in Next.js, whatever the action returns is a 200. */
export async function safeAction(request, response) {
  sendJson(response, 200, await createUser(...(await json(request))));
}
