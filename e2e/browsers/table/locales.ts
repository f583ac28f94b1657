import { locales } from 'formglot/messages';

const REGIONS = `
  ar-AE ar-DZ ar-EG ar-MA ar-SA az-Cyrl bn-IN ckb-IR de-AT de-CH de-LI en-AE en-AU en-BE en-CA en-CH en-DE en-FI en-GB
  en-HK en-IE en-IN en-NL en-NZ en-PH en-SE en-SG en-ZA es-419 es-AR es-CL es-CO es-MX es-PA es-PE es-PR es-US fa-AF fa-IR
  fr-BE fr-CA fr-CH fr-LU it-CH ms-BN nl-BE pa-Arab ps pt-CV pt-PT sv-FI sw-KE th-TH ur-IN uz-Arab uz-Cyrl zh-HK zh-SG`;
/** Regions that `Intl` has no data for in that language, or only in some versions. A browser can still ask for them. */
const VISITORS = `
  en-BR en-CZ en-EE en-ES en-FR en-GE en-GS en-HU en-ID en-IT en-JP en-LT en-LV en-MX en-NO en-PL en-PT en-RO en-SA en-SK
  en-TH en-UA en-Latn-FR en-Latn-US de-US es-DE`;
/** Only some engines have these, or their marks, order or calendar have changed between versions of `Intl`. */
const CHANGED = 'ak ars blo cv en-AT ff gd ie ki kk-Arab kk-CN km ku lg nd om os pa-PK rm rw sg sv-AX ti';
const CALENDARS = `
  ar-u-rg-sazzzz ar-SA-u-ca-unknown ar-u-ca-islamicc
  ar-u-ca-islamic ar-SA-u-ca-gregory ar-SA-u-ca-islamic ar-SA-u-ca-islamic-rgsa ar-SA-u-ca-islamic-umalqura
  ar-u-ca-islamic-civil ar-u-ca-islamic-tbla en-u-ca-islamic en-u-ca-islamic-umalqura fa-u-ca-gregory fa-u-ca-islamic
  en-u-ca-persian en-u-ca-buddhist th-u-ca-gregory he-u-ca-hebrew ja-JP-u-ca-japanese zh-TW-u-ca-roc zh-u-ca-chinese
  hi-u-ca-indian am-u-ca-ethiopic en-u-ca-iso8601 de-u-ca-iso8601 is-u-ca-buddhist kk-u-ca-islamic-civil`;
const DIGITS_AND_CLOCKS = `
  ar-u-nu-arab ar-EG-u-nu-latn fa-u-nu-latn hi-u-nu-deva th-u-nu-thai zh-u-nu-hanidec ja-u-nu-fullwide de-u-nu-arab
  en-u-hc-h23 de-u-hc-h12 ja-u-hc-h11`;

export const LOCALES: readonly string[] = [
  ...locales,
  ...[REGIONS, VISITORS, CHANGED, CALENDARS, DIGITS_AND_CLOCKS].flatMap((tags) => tags.trim().split(/\s+/)),
];
