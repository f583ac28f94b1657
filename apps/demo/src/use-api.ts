import { type SendInit, type SubmitContext, sendTo } from 'formglot/react';
import { useState } from 'react';

/** An `onSubmit` that posts to the API, and what the API last accepted. */
export function useApi(url: string, init?: SendInit) {
  const [received, setReceived] = useState<unknown>();

  async function post(value: unknown, context: SubmitContext, below = '') {
    setReceived(undefined);
    // Anything but a success is thrown, and the form shows each of its errors at its field.
    const { data } = await sendTo(url + below, init)(value, context);
    setReceived(data);
  }

  return { post, received };
}
