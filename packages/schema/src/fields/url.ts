import { DEFAULT_LIMITS } from '../limits.ts';
import { ipVersion } from '../spelling/ip-version.ts';
import { toPlainText } from '../spelling/to-plain-text.ts';
import { trimIdentifier } from '../spelling/trim-text.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { LENGTH_CHECKS } from './length-checks.ts';

/** Options of `url`, to accept other schemes than those of the web. */
export interface UrlOptions extends FieldOptions {
  /** The schemes allowed, without their colons. The default is `['http', 'https']`. */
  readonly schemes?: readonly string[];
}

const SCHEME = /^[a-z][a-z\d+.-]*$/i;
/** The scheme and any authority, which an input method may have typed in full width. A path keeps its characters. */
const START = /^[^:：]*[:：](?:[/／]{2}[^/／?#]*／?)?/;
const AUTHORITY = /^\/\/(?:[^/?#@]*@)?(\[[^\]]*\]|[^/?#:]*)(?::\d+)?(?:[/?#]|$)/;
const HOST = /^(?:(?!-)(?:[\p{L}\p{M}\p{N}_·・-]|\u200c|\u200d){1,63}(?<!-)(?:\.|$))+$/u;
/** A URL parser drops, escapes or reinterprets these, so the address would not be what it seems. */
const UNSOUND = /[\s\p{Cc}\p{Cs}\\<>"\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/u;
/** Invisible characters that `HOST` would take for letters or accents. */
const HIDDEN = /(?!\u200c|\u200d)\p{Default_Ignorable_Code_Point}/u;
/** RFC 9110 asks for addresses of 8000 characters, which is this many times the default limit on a spelling. */
const ROOM = 8;

/** Whether the host is there as written. `URL` would repair `https:example.com`, and read `http://1` as `0.0.0.1`. */
function hasSoundHost(scheme: string, rest: string): boolean {
  if (!rest.startsWith('//')) return !!rest && !/^(https?|wss?|ftp|file)$/.test(scheme);
  const host = AUTHORITY.exec(rest)?.[1];
  if (!host) return scheme === 'file' && rest.startsWith('///');
  if (host[0] === '[') return ipVersion(host.slice(1, -1)) === 6;
  if (host.length > 253 || HIDDEN.test(host)) return false;
  return /(^|\.)(\d+|0x[\da-f]*)\.?$/i.test(host) ? ipVersion(host) === 4 : HOST.test(host);
}

function canParse(text: string): boolean {
  try {
    return !!new URL(text);
  } catch {
    return false;
  }
}

/**
 * A field for an absolute URL, by default with `http` or `https`. It adds no missing scheme, and does not normalise the
 * address.
 *
 * @example
 * f.validate(f.url(), 'https://example.com'); // value: 'https://example.com'
 * f.url({ schemes: ['https', 'mailto'] });
 */
export function url(options: UrlOptions = {}): FieldSchema<Typed<string>, string> {
  const { schemes: given = ['http', 'https'] } = options;
  checkOption(
    Array.isArray(given) && given.length && given.every((scheme) => typeof scheme === 'string' && SCHEME.test(scheme)),
    'url',
    "schemes must be a list of one or more names, such as ['https']",
  );
  const schemes = given.map((scheme) => scheme.toLowerCase());
  const traits = { kind: 'url', constraints: { schemes }, checks: LENGTH_CHECKS };
  return defineField(traits, options, (input, { limits = DEFAULT_LIMITS }, strict) => {
    if (typeof input !== 'string') return new Refusal('url_type');
    if (input.length > limits.spelling * ROOM) return new Refusal('url_parsing');
    const text = strict ? input : trimIdentifier(input).replace(START, toPlainText);
    const scheme = text.slice(0, Math.max(0, text.indexOf(':'))).toLowerCase();
    const isBareHost =
      schemes.includes('https') && /^[\p{L}\d-]+(\.[\p{L}\d-]+)*\.\p{L}{2,}(\/\S*)?$/u.test(input.trim());
    if (!SCHEME.test(scheme)) return new Refusal('url_parsing', isBareHost ? { reason: 'schemeless' } : undefined);
    if (!schemes.includes(scheme)) return new Refusal('url_scheme', { expected_schemes: schemes });
    const isSound = !UNSOUND.test(text) && hasSoundHost(scheme, text.slice(scheme.length + 1)) && canParse(text);
    return isSound ? text : new Refusal('url_parsing');
  });
}
