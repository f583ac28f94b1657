import type { CatalogOptions } from '@formglot/messages';
import type { ReadOptions } from '@formglot/messages/internal-node.ts';

/** The command line was wrong. */
export class UsageError extends Error {}

export interface CommandResult {
  readonly status: 0 | 1 | 2;
  readonly output: string;
}

export interface Options extends ReadOptions, CatalogOptions {
  readonly onWarning: (message: string) => void;
  readonly format?: string | undefined;
  readonly from?: string | undefined;
  readonly source?: string | undefined;
  readonly domain?: string | undefined;
  readonly partial?: boolean | undefined;
  readonly codes?: string | undefined;
}

export interface Command {
  /** What its one argument is called, if it takes one. */
  readonly argument?: string;
  /** The options that only this command takes. */
  readonly flags: readonly string[];
  readonly run: (options: Options, argument: string) => Promise<CommandResult>;
}
