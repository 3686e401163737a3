const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;

/** How wide a line is on a terminal, where a Chinese, Japanese or Korean character takes two columns. */
export function columnsOf(line: string): number {
  const composed = line.normalize();
  return composed.length + (composed.match(WIDE)?.length ?? 0);
}
