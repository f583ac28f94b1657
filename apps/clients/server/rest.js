import { json } from 'node:stream/consumers';
import { sendJson } from './send-json.js';
import { saveUser, User } from './users.js';

export async function rest(request, response) {
  const { data, error } = User.safeParse(await json(request));
  if (error) return sendJson(response, 422, { errors: error.issues });
  try {
    sendJson(response, 201, saveUser(data));
  } catch ({ message }) {
    sendJson(response, 500, { message });
  }
}
