/**
 * Whether a tag is English with a region that `Intl` has no data for, such as `en-BR`. It then prints as in the United
 * States, which says nothing of how people there write. Each version adds regions: `en-FR` has `1,5` in new ones only.
 */
export function lacksRegion(tag: string): boolean {
  const { language, region } = new Intl.Locale(tag);
  if (language !== 'en' || !region || region === 'US') return false;
  return new Intl.Locale(new Intl.DateTimeFormat(tag).resolvedOptions().locale).region !== region;
}
