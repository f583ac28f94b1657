import { aboutRequest, codesOf } from './envelope/find-reports.ts';
import type { ReaderContext } from './reader.ts';

const REFUSED =
  "fail|missing|invalid|mis_?match|expired|incorrect|malformed|bad|denied|required|revoked|error|exception|not\\b|n['’]t\\b";

/** A token and a word of refusal, close together and in either order. */
function refused(token: string): RegExp {
  return new RegExp(`(${token}).{0,60}?(${REFUSED})|(${REFUSED}).{0,40}?(${token})`, 'i');
}

const SIGNS: readonly RegExp[] = /* @__PURE__ */ (() => [
  refused('[cx]srf|anti-?forgery|authenticity.?token|request.?verification.?token|cross-site request forgery'),
  refused('(?<![a-z])jw[st]|json.?web.?token'),
  /^(PGRST30[13]|token_not_valid|session_(expired|not_found))$|Token(Expired|Mismatch)(Error|Exception)|ExpiredJwt/i,
  /^Given token not valid for any token type|"(exp|nbf)" claim timestamp check failed|^Signature has expired/,
  /^\s{0,99}((419\W{1,9})?page expired|(your |the )?session (has |is )?expired)\b/im,
])();

/** Said as well of a reset link or a one-time code. */
const ANY_TOKEN = /* @__PURE__ */ refused('token|^signature|signature$');
/** Said as well of a key to another service, which a form may ask for. */
const ACCESS_TOKEN = /* @__PURE__ */ refused('(access|bearer|refresh|auth(entication|orization)?|session)[ _-]token');
const OWN_TOKEN = /token|otp|signature|^(verification|confirmation|reset|sms|mfa)?_?code$/i;
/** A page says why it refuses near its top. */
const LONGEST = 20_000;

/** What a page shows. Any page may have a CSRF token in a tag or a script. Ruby's `#<Error>` is no tag. */
function shownText(text: string): string {
  const [before, ...scripts] = text.slice(0, LONGEST).split(/<(?:script|style)\b/i);
  const after = scripts.map((part) => /<\/(?:script|style)>(.*)/is.exec(part)?.[1] ?? '');
  return [before, ...after].join('\n').replace(/(?<!#)<[^<>]*>/g, '\n');
}

/** Whether a sentence, a code or a page says that a CSRF token or the session's token was refused. */
export function saysSessionExpired(text: string, { status, valueAt }: ReaderContext): boolean {
  const shown = shownText(text);
  if (SIGNS.some((sign) => sign.test(shown))) return true;
  const isOfToken = (status === 401 ? ANY_TOKEN : ACCESS_TOKEN).test(shown);
  return isOfToken && !Object.keys(valueAt({}) ?? {}).some((key) => OWN_TOKEN.test(key));
}

/** Whether a body says so of the whole request. */
export function isSessionExpired(body: unknown, context: ReaderContext): boolean {
  const { reports, texts } = aboutRequest(body);
  return [...texts, ...codesOf(reports)].some((text) => saysSessionExpired(text, context));
}
