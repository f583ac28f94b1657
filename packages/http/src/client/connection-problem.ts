import { type Problem, problem } from '@formglot/schema';

/** fetch throws a plain TypeError, as a bug does. Only its message tells them apart: Chromium, Firefox, Safari, Node, superagent. */
const UNREACHABLE =
  '(Failed to fetch|NetworkError when .*|Load failed|fetch failed|network (error|request failed)|The (Internet|network) connection .*|Request has been terminated[^]*)';

/** Each is tried on `code name: message`. Clients pass fetch's error on as it is, by its message, or as one text. */
const LOST: readonly (readonly [code: string, sign: RegExp])[] = [
  ['timeout', /^(ETIMEDOUT|ECONNABORTED|TIMEOUT_ERROR) | TimeoutError: /],
  ['network_error', /^(ERR_NETWORK|E[A-Z_]+(REFUSED|RESET|FOUND|UNREACH|AGAIN)) |^\S* NetworkError: /],
  ['network_error', /* @__PURE__ */ new RegExp(` TypeError: ${UNREACHABLE}|^\\S* \\w*: ${UNREACHABLE}$`, 'i')],
];

/** The problem for a request that got no answer. Any other error gives `undefined`. */
export function connectionProblem(error: unknown): Problem | undefined {
  const { status, code = status, name, message, config } = Object(error);
  // axios calls `AbortSignal.timeout` a cancellation, and leaves the reason with the signal.
  const reason = code === 'ERR_CANCELED' ? config?.signal?.reason?.name : name;
  const word = (part: unknown) => (typeof part === 'string' ? part : '');
  const said = `${word(code)} ${word(reason)}: ${word(message ?? error)}`;
  const [lost] = LOST.find(([, sign]) => sign.test(said)) ?? [];
  const isOffline = lost === 'network_error' && globalThis.navigator?.onLine === false;
  return lost ? problem([], isOffline ? 'offline' : lost) : undefined;
}
