/**
 * The `Content-Language` that says that a form body or a query is in wire format, and not as a person typed it. It is
 * the standard tag for "no language", and a header that another origin gets with no preflight.
 */
export const NO_LANGUAGE = 'zxx';
