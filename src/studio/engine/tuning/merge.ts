import { commentsIn, editToml, settingsIn } from "./edit-toml.js";

type Values = Record<string, unknown>;

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const lacking = <Item>(all: Item[], others: Item[]) =>
  all.filter((one) => !others.some((other) => isSame(one, other)));

/** The keys whose text is a set, with what stands between its members. */
const SETS: Record<string, string> = { allowed_letters: " ", allowed_punctuation: "" };

function itemsOf(value: unknown = [], between?: string): unknown[] | undefined {
  if (typeof value !== "string" || between === undefined) return Array.isArray(value) ? value : undefined;
  return between ? value.split(between) : [...value];
}

/** What was added to a list is added to its other version, and what was taken off stays off. Null takes the key out. */
function carried(
  key: string,
  values: [before: unknown, after: unknown, own: unknown],
  wins: "text" | "change",
): unknown {
  const [before, after, own] = values;
  const between = SETS[key];
  const [was, now, present] = values.map((value) => itemsOf(value, between));
  if (!was || !now || !present || (after === undefined && between !== undefined))
    return wins === "text" && !isSame(own, before) ? undefined : (after ?? null);
  const kept = lacking(present, lacking(was, now));
  const items = [...kept, ...lacking(lacking(now, was), kept)];
  if (between === undefined) return items;
  // Where every letter is allowed, a few additions must not become the only ones.
  return own === undefined && before !== undefined ? undefined : items.join(between);
}

/**
 * Makes in `text` the changes of values and the new comments that lead from `before` to `after`: a user's fixes in a
 * new draft, or a fix in what is being typed. Where both changed one value, `wins` says which stays.
 */
export function withChanges(
  text: string,
  change: { before: string; after: string },
  wins: "text" | "change",
): string {
  const [before, after] = [change.before, change.after].map(settingsIn) as [Values, Values];
  const changed = Object.keys({ ...before, ...after }).filter((key) => !isSame(before[key], after[key]));
  const merged = editToml(text, (settings: Values) =>
    Object.fromEntries(
      changed.map((key) => [key, carried(key, [before[key], after[key], settings[key]], wins)]),
    ),
  );
  const comments = lacking(commentsIn(change.after), [...commentsIn(change.before), ...commentsIn(text)]);
  return comments.length > 0 ? `${merged.trimEnd()}\n\n${comments.join("\n")}\n` : merged;
}
