// PostgREST and GoTrue need Postgres, so these stand-ins give the answers that their manuals describe.
import { randomUUID } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { sendJson } from './send-json.js';
import { CRASHING_EMAIL, TAKEN_EMAIL } from './users.js';

export async function postgrest(request, response) {
  const { email } = await json(request);
  if (email === TAKEN_EMAIL) {
    return sendJson(response, 409, {
      code: '23505',
      details: `Key (email)=(${email}) already exists.`,
      hint: null,
      message: 'duplicate key value violates unique constraint "profiles_email_key"',
    });
  }
  if (email === CRASHING_EMAIL) {
    const message = 'cache lookup failed for relation 16384';
    return sendJson(response, 500, { code: 'XX000', details: null, hint: null, message });
  }
  response.writeHead(201).end();
}

export async function gotrue(request, response) {
  const { email } = await json(request);
  // The client reads an error's `code` only from an answer that names this version.
  const send = (status, body) => sendJson(response, status, body, { 'x-supabase-api-version': '2024-01-01' });
  if (email === TAKEN_EMAIL) return send(422, { code: 'user_already_exists', message: 'User already registered' });
  if (email === CRASHING_EMAIL) {
    return send(500, { code: 'unexpected_failure', message: 'Database error saving new user' });
  }
  // Only a project that confirms no addresses tells that one is taken, and such a project signs the user in at once.
  const user = { id: randomUUID(), aud: 'authenticated', role: 'authenticated', email };
  send(200, { access_token: 'access', token_type: 'bearer', expires_in: 3600, refresh_token: 'refresh', user });
}
