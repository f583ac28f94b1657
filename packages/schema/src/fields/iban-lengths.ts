/** The countries in the IBAN registry, by the length of their numbers. */
const COUNTRIES: Readonly<Record<number, string>> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** Countries whose banks give out IBANs that are not in the registry, as Iran's do. */
const UNREGISTERED: Readonly<Record<number, string>> = {
  25: 'AO CV GW MZ',
  26: 'DZ IR',
  27: 'CF CG CM GA GQ KM MG TD',
  28: 'BF BJ CI MA ML NE SN TG',
};

/** How many characters a country's IBANs have, or `undefined` if it has none. */
export function ibanLength(country: string): number | undefined {
  const rows = [...Object.entries(COUNTRIES), ...Object.entries(UNREGISTERED)];
  const row = rows.find(([, countries]) => countries.split(' ').includes(country));
  return row && Number(row[0]);
}
