/** A path's last part, whichever system wrote it. */
export const fileName = (path: string) =>
  path
    .replace(/[/\\]+$/, "")
    .split(/[/\\]/)
    .at(-1)!;
