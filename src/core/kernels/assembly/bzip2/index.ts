export { written } from "../written";
export { buildTable } from "./huffman";
export { RECENT } from "./move-to-front";
export { endOfSymbols, readRows } from "./rows";
export { unfoldRuns } from "./runs";
export { unsort } from "./unsort";

export const FREE = heap.alloc(0);
