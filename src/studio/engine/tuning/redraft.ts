import type { RuleSettings } from "../../../core/rules/settings.js";
import { commentsIn, editToml, settingsIn } from "./edit-toml.js";

type Values = Record<string, unknown>;

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const lacking = <Item>(all: Item[], others: Item[]) =>
  all.filter((one) => !others.some((other) => isSame(one, other)));

/** The keys whose text is a set, with what stands between its members. */
const SETS: Record<string, string> = { allowed_letters: " ", allowed_punctuation: "" };

/** What the user added to a list is added to the new one, and what was taken off stays off. */
function carried(key: string, drafted: unknown, mine: unknown, fresh: unknown): unknown {
  const between = SETS[key];
  const itemsOf = (value: unknown = []): unknown[] | undefined =>
    typeof value === "string" && between !== undefined
      ? between
        ? value.split(between)
        : [...value]
      : Array.isArray(value)
        ? value
        : undefined;
  const [before, now, next] = [drafted, mine, fresh].map(itemsOf);
  if (mine === undefined) return null;
  if (!before || !now || !next) return mine;
  const kept = lacking(next, lacking(before, now));
  const items = [...kept, ...lacking(lacking(now, before), kept)];
  if (typeof mine !== "string") return items;
  // Where the new draft allows everything, the old one's few additions must not become the only ones.
  return fresh === undefined && drafted !== undefined ? undefined : items.join(between);
}

/** A new draft, with all that the user has changed since the earlier draft. */
export function withOwnChanges(fresh: string, earlier: { drafted: string; mine: string }): string {
  const [drafted, mine] = [earlier.drafted, earlier.mine].map(settingsIn) as [Values, Values];
  const changed = Object.keys({ ...drafted, ...mine }).filter((key) => !isSame(drafted[key], mine[key]));
  const merged = editToml(
    fresh,
    (settings) =>
      Object.fromEntries(
        changed.map((key) => [key, carried(key, drafted[key], mine[key], (settings as Values)[key])]),
      ) as RuleSettings,
  );
  const comments = lacking(commentsIn(earlier.mine), commentsIn(earlier.drafted));
  return comments.length > 0 ? `${merged.trimEnd()}\n\n${comments.join("\n")}\n` : merged;
}
