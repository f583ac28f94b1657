/** Locales that between them have every kind of digit, grouping, date order and calendar that is read. */
export const LOCALES: readonly string[] = `
  af am ar ar-EG ar-MA ar-SA as az be bg bn bo bs ca ccp ckb ckb-IR cs cy da de de-AT de-CH dz el en en-AU en-CA en-GB
  en-IN en-ZA es es-MX et eu fa fa-AF ff-Adlm fi fil fr fr-CA fr-CH ga gl gu haw he hi hr hu hy id is it ja ka kk km kn
  ko lo lt lv mk ml mn mr ms my nb ne nl pa pl ps pt pt-PT ro ru si sk sl sq sr sv sw ta te th tr uk ur uz vi yo zh zh-TW
  zu zh-u-nu-hanidec th-u-nu-thai fa-u-nu-latn en-u-nu-mathmono de-u-nu-arab ja-u-nu-fullwide ar-SA-u-ca-islamic-umalqura
`
  .trim()
  .split(/\s+/);
