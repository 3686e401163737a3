/** A pattern that finds this text, and is valid with the `u` flag. */
export const escapePattern = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
