/** No zone is further behind UTC. */
const LAST_ZONE = 1200;
/** `02:30 -05:00` is far more often a time in New York than a span in the small hours. */
const DAWN = 600;

/** Whether what follows the minus in an ISO time is too much for a zone, as in `09:00-17:00`. */
export function isBeyondZones(iso: string): boolean {
  return Number(/-(\d\d):(\d\d)$/.exec(iso)?.slice(1).join('')) > LAST_ZONE;
}

/**
 * Whether a person may have meant the offset of an ISO time as the end of a span. `isApart` says that they typed a space
 * before the minus and none after it. A start with seconds would have an end with seconds.
 */
export function mayBeEndTime(iso: string, isApart: boolean): boolean {
  const [start = '', end] = iso.replaceAll(':', '').split('-');
  if (!end || isBeyondZones(iso)) return !!end;
  return start.length === 4 && (!isApart || +end > Math.max(+start, DAWN));
}
