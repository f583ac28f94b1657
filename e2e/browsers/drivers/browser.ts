export type Key = 'Backspace' | 'End' | 'Enter' | 'Space' | 'Tab';

/** One page of one browser. Keys and clicks go through the browser's own input handling. */
export interface Browser {
  readonly version: string;
  readonly open: (url: string) => Promise<void>;
  /** Runs a function in the page. It can use nothing from around it, and takes and gives JSON. */
  readonly run: <TArgs extends unknown[], TResult>(
    script: (...args: TArgs) => TResult,
    ...args: TArgs
  ) => Promise<TResult>;
  readonly click: (selector: string) => Promise<void>;
  /** Presses a key for each character, wherever the focus is. */
  readonly type: (text: string) => Promise<void>;
  readonly press: (key: Key) => Promise<void>;
  readonly close: () => Promise<void>;
}

export const WINDOW = { width: 1280, height: 1000 };
