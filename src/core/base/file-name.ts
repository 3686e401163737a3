/** A path's last part, whichever system wrote it. */
export const fileName = (path: string) =>
  path
    .replace(/[/\\]+$/, "")
    .split(/[/\\]/)
    .at(-1)!;

const LEADS_OUT = /^([/\\]|~[\w.-]*[/\\]|[a-z]:[/\\])|(^|[/\\])\.\.([/\\]|$)/i;

/** A path as a result may show it. One that leads out of the working folder tells of the machine and its user. */
export const publicPath = (path: string) => (LEADS_OUT.test(path) ? fileName(path) : path);

/** A word of a command that is shown to be copied. */
export const shellWord = (word: string) =>
  /^[\p{L}\p{M}\p{N}_./:=,@%+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
