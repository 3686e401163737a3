import { anyOf } from "../patterns.js";
import { type CheckFactory, matching } from "./check.js";

export const whitespace: CheckFactory = ({ settings: { broken_whitespace: entries = [] } }) => [
  entries.length && matching("broken_whitespace", anyOf(entries)),
];
