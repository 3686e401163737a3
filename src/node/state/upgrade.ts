import type { Fingerprint } from "../../tasks/extract/facts.js";
import { wereShippedRules } from "./first-release.js";
import { NO_OWN_RULES } from "./rules-digest.js";

/** These only serve to tell, after an upgrade, who changed the rules. Release 0.1.0 stored none of them. */
const USERS_PART = ["own rules", "rare words", "with a lexicon"];
/** Names the fields that the rules turned on, and no option. Earlier releases had them off. */
const BY_RULES = "turned on by the rules";
const TRACES = ["package", BY_RULES, ...USERS_PART];

const isSet = (value: Fingerprint[string]) => value !== undefined && value !== false;

/** What decides the output. An option that is off adds nothing, so stored files outlive the coming of new ones. */
export const decisiveFields = (fingerprint: Fingerprint): Fingerprint =>
  Object.fromEntries(
    Object.entries(fingerprint).filter(([name, value]) => isSet(value) && !TRACES.includes(name)),
  );

function haveSameOwnRules(first: Fingerprint, second: Fingerprint): boolean {
  if (first.package && second.package) return USERS_PART.every((name) => first[name] === second[name]);
  const untraced = first.package ? second : first;
  const traced = first.package ? first : second;
  if (traced["own rules"] !== NO_OWN_RULES || traced["with a lexicon"]) return false;
  // With rare words, the one digest is in no table. Going on costs nothing: the cap holds under any rules.
  return wereShippedRules(String(untraced.rules), untraced.command) !== isSet(traced["rare words"]);
}

/** What the user changed between two runs, as words. What an upgrade changed does not count. */
export function differences(first: Fingerprint, second: Fingerprint): string {
  const ofFirst = decisiveFields(first);
  const ofSecond = decisiveFields(second);
  const rulesAreUpgraded = first.package !== second.package && haveSameOwnRules(first, second);
  const byRules = [first, second].flatMap((run) => String(run[BY_RULES] ?? "").split(","));
  const upgraded = rulesAreUpgraded ? ["rules", ...byRules] : [];
  return Object.keys({ ...ofFirst, ...ofSecond })
    .filter((name) => ofFirst[name] !== ofSecond[name] && !upgraded.includes(name))
    .join(" and the ");
}

const releaseOf = (fingerprint: Fingerprint) => String(fingerprint.package ?? "0.1.0");

/** How the package differs between two runs, if it does. */
export function upgradeBetween(first: Fingerprint, second: Fingerprint): string | undefined {
  if (first.package === second.package) return undefined;
  const what = first.rules === second.rules ? "language data" : "shipped rules, lists or language data";
  return `another version of Sayable (${releaseOf(first)}, not ${releaseOf(second)}), whose ${what} may differ`;
}
