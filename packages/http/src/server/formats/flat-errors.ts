import type { ErrorReply } from './error-reply.ts';

/** Sentences by dotted name. The form's own are under `""`. */
export interface FlatErrors {
  readonly detail: string;
  readonly errors: Readonly<Record<string, readonly string[]>>;
}

export function flatErrors({ problems, detail }: ErrorReply): FlatErrors {
  const byField = new Map<string, string[]>();
  for (const { field, message } of problems) byField.set(field, [...(byField.get(field) ?? []), message]);
  return { detail, errors: Object.fromEntries(byField) };
}
