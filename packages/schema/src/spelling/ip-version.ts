const OCTET = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

/** Leading zeros are refused, since some programs read them as octal. */
function isV4(text: string): boolean {
  const octets = text.split('.');
  return octets.length === 4 && octets.every((octet) => OCTET.test(octet));
}

function isV6(text: string): boolean {
  const address = text.replace(/%[\w.~-]+$/, '');
  const end = address.lastIndexOf(':') + 1;
  const halves = (isV4(address.slice(end)) ? `${address.slice(0, end)}0:0` : address).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/** The version of an IP address, or `undefined` if the text is none. One of version 6 may have a zone: `fe80::1%eth0`. */
export function ipVersion(text: string): 4 | 6 | undefined {
  if (isV4(text)) return 4;
  return isV6(text) ? 6 : undefined;
}
