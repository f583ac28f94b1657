import { aboutRequest } from './envelope/find-reports.ts';
import { foldCode } from './faults/sent-code.ts';
import { withLimit } from './faults/with-limit.ts';
import type { RawError, ReaderContext } from './reader.ts';

const EMAIL = ['email', 'emailAddress', 'newEmail'];
const USERNAME = ['username', 'login'];
const PHONE = ['phone', 'phoneNumber'];
const PASSWORD = ['newPassword', 'password'];

/** A code, the fields that it can be about with the likeliest first, and our code. */
const CODES: readonly (readonly [RegExp, fields: readonly string[], code?: string])[] = /* @__PURE__ */ (() => [
  [/^(duplicateemail|email(address)?(already)?(exists|taken|inuse))$/, EMAIL, 'taken'],
  [/^useralreadyexists/, [...EMAIL, ...PHONE, ...USERNAME], 'taken'],
  // Where there is no user name to enter, the address serves as one.
  [/^(duplicateusername|username(is)?(already)?(exists|taken))$/, [...USERNAME, ...EMAIL], 'taken'],
  [/^phone(number)?(already)?exists?$/, PHONE, 'taken'],
  [/^(invalidemail|emailaddressinvalid)$/, EMAIL, 'email_parsing'],
  [/^invalidphonenumber$/, PHONE],
  [/^invalidusername$/, [...USERNAME, ...EMAIL]],
  [/^usernametooshort$/, USERNAME, 'bytes_too_short'],
  [/^usernametoolong$/, USERNAME, 'bytes_too_long'],
  [/^passwordtooshort$/, PASSWORD, 'bytes_too_short'],
  [/^passwordtoolong$/, PASSWORD, 'bytes_too_long'],
  [/^((weak|same)password|password(requires[a-z]+|compromised))$/, PASSWORD],
  [/^(passwordmismatch|invalidpassword)$/, ['currentPassword', 'oldPassword', 'password']],
  // ASP.NET Identity's for the whole form.
  [/^(invalidtoken|defaulterror|concurrencyfailure|loginalreadyassociated|useralreadyhaspassword)$/, []],
])();

/** The services' own wording, which says no more than our code. ASP.NET Identity's quotes the input. */
const STOCK =
  /^(User already (exists|registered)|A user with this .+ has already been registered|Invalid email\.?$|(Password|Username) (is )?too (short|long)|Username is already taken|Firebase: )|^(Email|User ?name)( address)? ['"].*['"] is (already taken|invalid)/;
const LEAST = /^Passwords? (?:must|should) be at least (\d+) characters\.?$/;

/**
 * The error for a code that tells its field by itself, as those of Better Auth, Supabase Auth, Firebase and ASP.NET
 * Identity do. It has no place where the form lacks such a field.
 */
export function accountError(
  sent: unknown,
  text: string | undefined,
  { isField }: ReaderContext,
): RawError | undefined {
  const word = typeof sent === 'string' ? foldCode(sent.replace(/^auth\//, '')) : '';
  const [, fields, code] = CODES.find(([words]) => words.test(word)) ?? [];
  if (!fields) return undefined;
  const name = fields.find((field) => isField({ name: field }));
  if (!name) return { text };
  const limit = withLimit('string_too_short', LEAST.exec(text ?? '')?.[1]);
  return limit ? { name, ...limit } : { name, code, text: STOCK.test(text ?? '') ? undefined : text };
}

/** Reads a body that has one such code. */
export function readAccount(body: unknown, context: ReaderContext): RawError[] | undefined {
  for (const { code, error_code, errorCode, message, msg } of aboutRequest(body).reports) {
    const text = message ?? msg;
    // Firebase's REST API has the code as its message.
    const isCode = typeof text === 'string' && /^[A-Z]+(_[A-Z]+)+$/.test(text);
    const sentence = typeof text === 'string' && !isCode ? text : undefined;
    const error = accountError(isCode ? text : (error_code ?? errorCode ?? code), sentence, context);
    if (error?.name) return [error];
  }
  return undefined;
}
