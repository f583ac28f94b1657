/** A Windows code page, and the letters beyond ASCII that a language writes in it. */
export interface CodePage {
  readonly name: string;
  /** The inside of a character class, in lower case. */
  readonly letters: string;
}

const CYRILLIC = 'а-я';
const ARABIC = '\\p{Script_Extensions=Arabic}\\u200c';
const CHINESE = '\\p{Script=Han}\\u3000-\\u303f\\uff01-\\uff5e';

const LETTERS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'windows-1252': {
    en: 'éèçïñ',
    de: 'äöüßé',
    fr: 'àâæçéèêëîïôœùûüÿ',
    es: 'áéíñóúüºª',
    pt: 'áâãàçéêíóôõúüºª',
    it: 'àèéìíòóù',
    nl: 'áéèëíïóöúü',
    sv: 'åäöé',
    da: 'æøåé',
    nb: 'æøåéèêóòô',
    fi: 'åäö',
    id: 'é',
  },
  'windows-1250': { pl: 'ąćęłńóśźż', cs: 'áčďéěíňóřšťúůýž', ro: 'ăâîşţ', hu: 'áéíóöőúüű' },
  'windows-1251': { ru: `${CYRILLIC}ё`, uk: `${CYRILLIC}єіїґ`, bg: CYRILLIC },
  'windows-1253': { el: 'ά-ώΐ' },
  'windows-1254': { tr: 'âçğıİîöşûü' },
  'windows-1255': { he: '\\p{Script=Hebrew}' },
  'windows-1256': { ar: ARABIC, fa: ARABIC },
  'windows-874': { th: '\\p{Script=Thai}' },
  cp932: { ja: `${CHINESE}\\u3040-\\u30ff` },
  cp949: { ko: '가-힣' },
  gbk: { 'zh-Hans': CHINESE },
  cp950: { 'zh-Hant': CHINESE },
};

const PUNCTUATION = '„“”‚‘«»‹›¿¡€£§°№©®™•·×';
const JOINERS = '’–—…\\u00a0\\u200e\\u200f';

/** The code page in which Windows saves this language's text. */
export function codePageOf(locale: string): CodePage | undefined {
  const { language, script } = new Intl.Locale(locale).maximize();
  for (const [name, languages] of Object.entries(LETTERS)) {
    const letters = languages[language] ?? languages[`${language}-${script}`];
    if (letters) return { name, letters };
  }
  return undefined;
}

/**
 * Whether text reads as its language. Another code page shows as foreign letters, as punctuation inside a word, or as
 * capitals after small letters.
 */
export function readsWell(text: string, { letters }: CodePage): boolean {
  const foreign = new RegExp(`[^\\0-\\x7f${letters}${PUNCTUATION}${JOINERS}]`, 'iu');
  const splitWord = new RegExp(`[\\p{Ll}\\p{Lu}][${PUNCTUATION}]\\p{Ll}`, 'u');
  const lateCapital = /\p{Ll}(?![A-Z])\p{Lu}/u;
  return !(foreign.test(text) || splitWord.test(text) || lateCapital.test(text));
}
