// Turns what a request holds into the protocol's types, or refuses it.
import { UsageError } from "../../core/errors.js";
import { WORDING } from "../wording.js";

export type RequestFields = Record<string, unknown>;

export function refuseField(name: string): never {
  throw new UsageError(WORDING.server.badRequest(name));
}

export function textField(fields: RequestFields, name: string, longest = Infinity): string {
  const value = fields[name];
  return typeof value === "string" && value.length <= longest ? value : refuseField(name);
}

export function textsField(fields: RequestFields, name: string): string[] {
  const value = fields[name];
  return Array.isArray(value) && value.every((item) => typeof item === "string") ? value : refuseField(name);
}

export function amountField(fields: RequestFields, name: string): number {
  const value = fields[name];
  return typeof value === "number" && value >= 0 ? value : refuseField(name);
}

export function countField(fields: RequestFields, name: string): number {
  const value = amountField(fields, name);
  return Number.isSafeInteger(value) ? value : refuseField(name);
}

export function oneOf<const Choice extends string>(
  fields: RequestFields,
  name: string,
  choices: readonly Choice[],
) {
  return choices.find((choice) => choice === fields[name]) ?? refuseField(name);
}

/** Reads a field with one of the above, if it is there. */
export const optional = <Rest extends unknown[], Value>(
  read: (fields: RequestFields, name: string, ...rest: Rest) => Value,
  ...[fields, name, ...rest]: [RequestFields, string, ...Rest]
) => (fields[name] === undefined ? undefined : read(fields, name, ...rest));

export const optionalChoice = <const Choice extends string>(
  fields: RequestFields,
  name: string,
  choices: readonly Choice[],
) => (fields[name] === undefined ? undefined : oneOf(fields, name, choices));

/** Trimmed, and none if it is empty. */
export const optionalText = (fields: RequestFields, name: string) =>
  optional(textField, fields, name)?.trim() || undefined;

/** What answers each of some calls. */
export type Handlers<Calls extends Record<keyof Calls, [unknown, unknown]>> = {
  [Name in keyof Calls]: (
    fields: RequestFields,
  ) =>
    Calls[Name][1] | Promise<Calls[Name][1]> | (Calls[Name][1] extends null ? void | Promise<void> : never);
};
