import type { SubmitContext } from 'formglot/react';
import { useState } from 'react';

/** An `onSubmit` that posts to the API, and what the API last accepted. */
export function useApi(url: string) {
  const [received, setReceived] = useState<unknown>();

  async function post(value: unknown, { signal, locale }: SubmitContext) {
    setReceived(undefined);
    const headers = { 'content-type': 'application/json', 'accept-language': locale };
    const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(value), signal });
    if (response.ok) setReceived(await response.json());
    // The form reads a failed response by itself, and shows each error at its field.
    return response;
  }

  return { post, received };
}
