import type { AnyValue, PerSubmit, Sender, SendInit, WholeRequest } from '@formglot/http/internal.ts';
import { lateCode, loadLateCode } from '#late';
import { sendAddresses } from '../state/send-addresses.ts';

/**
 * Makes an `onSubmit` that posts the value as JSON, or as multipart if it holds a file. It resolves only if the
 * response confirms the save, and throws a `NotSavedError` for any other response.
 *
 * @example
 * useValidatedForm({ schema, onSubmit: sendTo('/api/orders'), onSuccess: ({ data }) => showOrder(data) });
 * sendTo(`/api/users/${id}`, { changedOnly: true });
 * sendTo('/api/me', async () => ({ method: 'PUT', headers: { authorization: `Bearer ${await getToken()}` } }));
 */
export function sendTo<TData = unknown, TValue = AnyValue>(
  url: string | URL | ((value: TValue) => string | URL | WholeRequest),
  init?: PerSubmit<TValue, SendInit | undefined>,
): Sender<AnyValue extends TValue ? unknown : TValue, TData> {
  const send: Sender<AnyValue extends TValue ? unknown : TValue, TData> = async (value, context) => {
    // It is part of a form's late code, which is there by the time of a submit.
    if (!lateCode()) await loadLateCode();
    const code = lateCode();
    if (!code) throw new TypeError('Failed to fetch');
    return code.sendTo<TData, TValue>(url, init)(value, context);
  };
  if (process.env.NODE_ENV !== 'production' && typeof url !== 'function') sendAddresses.set(send, `${url}`);
  return send;
}
