import { UsageError } from "../../core/errors.js";

const DATE = /^(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[+-]\d\d:?\d\d)?)?$/i;

/** A date or time, year first and by default in UTC, as Wikimedia writes it: `2026-03-01T00:00:00Z`. */
export function parseDate(text: string): string {
  const [, year, month, day, time = "00:00", zone = "Z"] = DATE.exec(text.trim()) ?? [];
  const moment = new Date(`${year}-${month}-${day}T${time}${zone.toUpperCase()}`);
  // Date rolls 30 February over into March.
  const dayExists = new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day);
  if (dayExists && !Number.isNaN(moment.getTime())) return timestamp(moment);
  throw new UsageError(`"${text}" is not a date. Write it year first: 2026-03-01, or 2026-03-01T12:00:00Z.`);
}

export function timestamp(moment: Date): string {
  return moment.toISOString().replace(/\.\d+Z$/, "Z");
}
