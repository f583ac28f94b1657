import { type SubmitContext, sendTo } from 'formglot/react';
import { useState } from 'react';

/** An `onSubmit` that posts to the API, and what the API last accepted. */
export function useApi(url: string) {
  const [received, setReceived] = useState<unknown>();

  async function post(value: unknown, context: SubmitContext) {
    setReceived(undefined);
    // Anything but a success is thrown, and the form shows each of its errors at its field.
    const { data } = await sendTo(url)(value, context);
    setReceived(data);
  }

  return { post, received };
}
