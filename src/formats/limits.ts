/** What a reader accepts. Past these, a file is refused at once rather than read until memory runs out. */

/** The most bytes in one string, XML tag, CSV row or Gryo array. */
export const MAX_TOKEN_BYTES = 64 * 2 ** 20;

/** How deep lists, maps and XML elements may nest. */
export const MAX_DEPTH = 256;

/** The most digits in a number, as parsing and printing them takes more than linear time. */
export const MAX_DIGITS = 10_000;

/** The most members in one list, set or map, and the most that Gryo's back references may repeat. */
export const MAX_MEMBERS = 2 ** 24;

/** The most characters that one XML entity may stand for. */
export const MAX_ENTITY_LENGTH = 1024;

export const TOO_LONG = `longer than the limit of ${MAX_TOKEN_BYTES / 2 ** 20} MB`;
export const TOO_DEEP = `nested deeper than the limit of ${MAX_DEPTH} levels`;
export const TOO_MANY_DIGITS = `a number has more than the limit of ${MAX_DIGITS} digits`;
