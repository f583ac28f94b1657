/** What a JSON text holds. Anything else, broken JSON too, comes back as it is. */
export function parseJson(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body.trim()) : body;
  } catch {
    return body;
  }
}
