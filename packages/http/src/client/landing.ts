// Where a request with a good status has ended. Backends that serve pages answer a refusal with a redirect too.
import { type AnyResponse, headerOf } from '../any-response.ts';

const SIGN_IN_PATH =
  /(\b|_)(log[-_]?[io]n|sign[-_]?[io]n|sessions?\/new|auth(orize)?|sso|anmelden|connexion)(\.\w+)?\/?$/i;
const PAGE = /^\s*<(!doctype html|html)/i;

export function isSignInAddress(address: string): boolean {
  return SIGN_IN_PATH.test(address.replace(/[?#;].*/, ''));
}

/** `/profile?error=Could+not+save` */
export function reportsError(address: string): boolean {
  return /[?&]error=(?!(0|false|null)?([&;#]|$))/.test(address);
}

/** The address that a request was redirected to, if it was. */
export function redirectOf(response: AnyResponse): string | undefined {
  const { redirected, url, xhr, request = xhr, req, config = req } = Object(response);
  if (redirected) return `${url}`;
  // XMLHttpRequest, which axios and superagent use, only tells where it has ended.
  const pathOf = (address: string) => address.replace(/^\.+|\/*([?#].*)?$/g, '');
  const ended: string = request?.responseURL ?? '';
  return ended && !pathOf(ended).endsWith(encodeURI(pathOf(`${config?.url}`)).replace(/%25/g, '%')) ? ended : undefined;
}

/** Express and PHP call any text HTML, so without a redirect it takes a whole document. */
export function isPage(body: unknown, response?: AnyResponse): boolean {
  if (typeof body === 'object') return false;
  return (
    PAGE.test(`${body}`) || (!!response && !!redirectOf(response) && /html/.test(headerOf(response, 'content-type')))
  );
}

/** Whether a page asks for a password. It is all there is to go by where a client hands over only the text. */
export function asksForPassword(page: unknown): boolean {
  return /\stype=["']?password/i.test(`${page}`);
}
