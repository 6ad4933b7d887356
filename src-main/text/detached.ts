/** A copy that stands alone. V8 keeps a slice of a string as a view, which holds the whole of that string in memory. */
export const detached = (text: string): string => (text.length < 13 ? text : [text[0], text.slice(1)].join(''));
