// Wikisource keeps its books' text on scanned pages, so a run can give nothing for a reason that only the filter sees.
import { decodeLatin1 } from "../../core/base/bytes.js";
import type { Article } from "../../core/types.js";

export interface ScanCounts {
  read: number;
  leftOut: number;
  /** Pages that have no text but that of scanned pages. */
  showing: number;
}

export const noScans = (): ScanCounts => ({ read: 0, leftOut: 0, showing: 0 });

/** The tag, or the older way: a scan's page, included by its file's name and its number. */
const SCANS = /<pages |\{\{[^{}]*\.(?:djvu|pdf)\/\d/;

const showsScans = ({ text }: Article) => SCANS.test(typeof text === "string" ? text : decodeLatin1(text));

export function countScan(counts: ScanCounts, article: Article, isWanted: boolean): void {
  if (article.markup === "proofread") counts[isWanted ? "read" : "leftOut"]++;
  else if (isWanted && article.site?.wiki?.includes("wikisource") && showsScans(article)) counts.showing++;
}

export function addScans(total: ScanCounts, more: ScanCounts): void {
  total.read += more.read;
  total.leftOut += more.leftOut;
  total.showing += more.showing;
}

/** For a run that has read all of its inputs. */
export function describeScans({ read, leftOut, showing }: ScanCounts): string | undefined {
  if (read > 0) return undefined;
  if (leftOut > 0) {
    return (
      `Wikisource keeps the text of its books on scanned pages, and these were left out (${leftOut}). ` +
      "Read them with: sayable extract-wikisource, or sayable text --scans"
    );
  }
  if (showing === 0) return undefined;
  return `Some pages (${showing}) only show Wikisource's scanned pages, and this input holds none of those. Use the whole pages-articles dump.`;
}
