import type { ErrorReply } from './error-reply.ts';

/** The response body for `format: 'flat'`: translated messages by field, without their codes. */
export interface FlatErrors {
  /** One translated sentence for all of `errors`. */
  readonly detail: string;
  /** Messages by dotted name. Those of the whole form are under `''`. */
  readonly errors: Readonly<Record<string, readonly string[]>>;
}

export function flatErrors({ problems, detail }: ErrorReply): FlatErrors {
  const byField = new Map<string, string[]>();
  for (const { field, message } of problems) byField.set(field, [...(byField.get(field) ?? []), message]);
  return { detail, errors: Object.fromEntries(byField) };
}
