// A plugin adds loaders and checks. Only a flag or an option names one: no rule file, part or queued job can.
import { locateModule } from "#host/modules";
import { sha256 } from "./base/bytes.js";
import { messageOf, SayableError, UsageError } from "./errors.js";
import type { Check, DeclaredTest, Reason } from "./rules/checks/check.js";
import { CHECKS } from "./rules/checks/index.js";
import { type Keys, withDefaults } from "./rules/keys.js";
import { KEYS } from "./rules/settings.js";
import { validate, VALUE_TYPES } from "./rules/files/validate.js";

export interface PluginParts<Loader = object> {
  loaders?: Loader[];
  checks?: Check[];
}

/** A plugin, or the path or URL of a module that exports one. Only a module can be loaded on threads. */
export type PluginOption = PluginParts | URL | string;

/** What rules know of a plugin. With a module as its source it is plain data, which can be sent to a thread. */
export interface LoadedPlugin {
  /** For messages. */
  name: string;
  /** Its module's URL, or itself. */
  source: string | PluginParts;
  /** Of its code. It is the same on every machine. */
  digest: string;
  keys: Keys;
  reasons: Record<string, Reason>;
}

const SHAPE = "A plugin exports { loaders: [...], checks: [...] }, or one of the two.";
const RULE_NAME = /^[a-z][a-z\d_]*$/;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

async function exportsOf(url: string, name: string): Promise<unknown> {
  try {
    const module = (await import(url)) as { default?: unknown };
    return module.default ?? module;
  } catch (error) {
    throw new UsageError(`${name}: this plugin cannot be loaded: ${messageOf(error)}`, { cause: error });
  }
}

/** A plugin's loaders and checks. A single loader or check stands for a plugin of its own. */
export async function openPlugin({
  source,
  name,
}: Pick<LoadedPlugin, "source" | "name">): Promise<Required<PluginParts>> {
  const given = typeof source === "string" ? await exportsOf(source, name) : source;
  if (!isObject(given)) throw new UsageError(`${name}: this is no plugin. ${SHAPE}`);
  if ("detect" in given || "parse" in given || "read" in given) return { loaders: [given], checks: [] };
  const { loaders = [], checks = [] } = "create" in given ? { checks: [given] } : given;
  if (!Array.isArray(loaders) || !Array.isArray(checks) || loaders.length + checks.length === 0)
    throw new UsageError(`${name}: this is no plugin. ${SHAPE}`);
  if (!checks.every((check) => isObject(check) && typeof check.create === "function"))
    throw new UsageError(`${name}: a check needs a create function.`);
  return { loaders: loaders as object[], checks: (checks as Check[]).map((check) => guarded(check, name)) };
}

/** What goes wrong in a plugin's check is neither the input's fault nor Sayable's, so it stops the run and says whose. */
function guarded(check: Check, name: string): Check {
  const failure = (what: string, cause?: unknown) =>
    cause instanceof SayableError
      ? cause
      : new UsageError(`${name}: ${what}. Mend the plugin, or leave it out.`, { cause });

  function guardedTest(test: DeclaredTest): DeclaredTest {
    const { rule, find, fails } = test;
    if (!Object.hasOwn(check.reasons ?? {}, rule))
      throw failure(`a test's rule, ${rule}, is not among the reasons of its check`);
    if (typeof (find ?? fails) !== "function") throw failure(`the test ${rule} has neither find nor fails`);
    const guard = <Result>(ask: (sentence: string) => Result) =>
      function answer(sentence: string): Result {
        try {
          const result = ask.call(test, sentence);
          if (result instanceof Promise) throw new Error("it must answer at once, not with a promise");
          return result;
        } catch (error) {
          throw failure(`the test ${rule} failed (${messageOf(error)})`, error);
        }
      };
    return { ...test, find: find && guard(find), fails: fails && guard(fails) };
  }

  return {
    keys: check.keys ?? {},
    reasons: check.reasons ?? {},
    async create(settings, context) {
      try {
        return (await check.create(settings, context)).map((test) => test && guardedTest(test));
      } catch (error) {
        throw failure(`a check could not be set up (${messageOf(error)})`, error);
      }
    },
  };
}

async function requireWellDeclared({ name, keys, reasons }: LoadedPlugin): Promise<void> {
  const wrong = [...Object.keys(keys), ...Object.keys(reasons)].find((one) => !RULE_NAME.test(one));
  if (wrong !== undefined)
    throw new UsageError(`${name}: write "${wrong}" in small letters, digits and _, as in max_commas.`);
  for (const [key, declared] of Object.entries(keys)) {
    if (declared?.type === "choice" ? Array.isArray(declared.choices) : VALUE_TYPES.includes(declared?.type))
      continue;
    throw new UsageError(
      `${name}: the key ${key} needs a type: ${VALUE_TYPES.join(", ")}, or choice with choices.`,
    );
  }
  for (const [rule, reason] of Object.entries(reasons)) {
    if (typeof reason?.title !== "string" || typeof reason.about !== "string")
      throw new UsageError(`${name}: the reason ${rule} needs a title and an about, both in plain words.`);
  }
  await validate(withDefaults(keys, {}), () => name, keys);
}

/** A name that meant two things would change the verdicts or the figures of another check. */
function requireOwnNames(plugins: LoadedPlugin[]): void {
  const owners = new Map<string, string>();
  const ours = [KEYS, ...CHECKS.map(({ reasons }) => reasons)].flatMap((table) => Object.keys(table));
  for (const taken of [...ours, "constructor", "duplicate", "settings"]) owners.set(taken, "Sayable");
  for (const { name, keys, reasons } of plugins) {
    for (const own of Object.keys({ ...keys, ...reasons })) {
      if (owners.has(own))
        throw new UsageError(
          `${name}: ${owners.get(own)} has a key or reason ${own} already. Give it another name.`,
        );
      owners.set(own, name);
    }
  }
}

const codeOf = (plugin: PluginParts) =>
  JSON.stringify(plugin, (_, value: unknown) =>
    typeof value === "function" || value instanceof RegExp ? String(value) : value,
  );

/** Where a plugin's code is. */
export async function locatePlugin(option: PluginOption): Promise<Omit<LoadedPlugin, "keys" | "reasons">> {
  if (typeof option === "string" || option instanceof URL) return locateModule(option);
  return { name: "plugins", source: option, digest: sha256([codeOf(option) ?? ""]) };
}

/** Loads plugins, and makes sure that they fit beside each other and beside Sayable's own checks. */
export async function loadPlugins(options: readonly PluginOption[]): Promise<LoadedPlugin[]> {
  const plugins: LoadedPlugin[] = [];
  for (const option of options) {
    const located = await locatePlugin(option);
    if (plugins.some(({ source }) => source === located.source)) continue;
    const { checks } = await openPlugin(located);
    const keys = Object.fromEntries(checks.flatMap((check) => Object.entries(check.keys)));
    const reasons = Object.fromEntries(checks.flatMap((check) => Object.entries(check.reasons)));
    const plugin = { ...located, keys, reasons };
    await requireWellDeclared(plugin);
    plugins.push(plugin);
  }
  requireOwnNames(plugins);
  return plugins;
}
