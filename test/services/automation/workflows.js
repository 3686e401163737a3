import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { root } from "../../support/needs.js";

export const readYaml = (path) => load(readFileSync(join(root, path), "utf8"));
export const readWorkflow = (name) => readYaml(`.github/workflows/${name}.yml`);

export const EXPRESSION = /\$\{\{(.*?)\}\}/gs;

const lookUp = (value, [key, ...rest]) => {
  if (key === undefined) return value ?? "";
  return key === "*" ? Object.values(value).map((each) => lookUp(each, rest)) : lookUp(value?.[key], rest);
};

/** As much of GitHub's expression language as our workflows use. `state` is what came before. */
export function evaluate(expression, context, state = "success") {
  const functions = {
    get: (path) => lookUp(context, path.split(".")),
    contains: (whole, part) => (Array.isArray(whole) ? whole : whole.toLowerCase()).includes(part),
    fromJSON: JSON.parse,
    join: (list, separator) => list.join(separator),
    always: () => true,
    failure: () => state === "failure",
    cancelled: () => false,
  };
  const code = expression.replace(/'[^']*'|[a-z]+(\.[\w*-]+)+/g, (word, isPath) =>
    isPath ? `get("${word}")` : word,
  );
  return new Function(...Object.keys(functions), `return (${code})`)(...Object.values(functions));
}

/** Whether a job or a step runs. Without a status function, all before it must have succeeded. */
export function passes(condition = "true", context, state) {
  if (state !== "success" && !/(always|failure|cancelled)\(/.test(condition)) return false;
  return Boolean(evaluate(condition.replace(EXPRESSION, "$1"), context, state));
}

export function filledIn(values = {}, context) {
  const fill = (value) => String(value).replace(EXPRESSION, (_, inner) => evaluate(inner, context));
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, fill(value)]));
}
