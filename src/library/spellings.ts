const RESERVED_WORDS = ['in', 'from', 'with'];

/** The npm driver puts an underscore after the steps that are named like words of JavaScript. */
export const spellingsOf = (name: string) => (RESERVED_WORDS.includes(name) ? [name, `${name}_`] : [name]);
