import { type CheckFactory, matching } from "./check.js";

export const lineBreak: CheckFactory = () => [matching("line_break", /[\n\r]/)];
