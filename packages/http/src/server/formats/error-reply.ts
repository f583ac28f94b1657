import type { Problem } from '@formglot/schema';

/** A refusal in the request's language, before it has a format. */
export interface ErrorReply {
  readonly status: number;
  /** One sentence for all of `problems`. */
  readonly detail: string;
  readonly problems: readonly (Problem & { readonly message: string })[];
  /** The part of the request that held the input. */
  readonly part: 'body' | 'query';
}
