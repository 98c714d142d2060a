/** The most glyphs in one request. It keeps a URL within the 2,048 characters that proxies take. */
export const MAX_POSITIONS = 380;

/** The longest query that a handler reads. */
export const MAX_QUERY_LENGTH = 4096;
