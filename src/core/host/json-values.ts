// What `#host/json-values` is outside Node, where stream-json does not run.
import { UsageError } from "../errors.js";

/** Each top-level object, or each item of a top-level array. At a damaged place it throws `BadData`. */
export const jsonValues: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<unknown> = () => {
  throw new UsageError(
    "Only Sayable's command reads JSON whose records take several lines. Save it with a record on each line.",
  );
};
