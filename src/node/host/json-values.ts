// What `#host/json-values` is in Node. See core/host/json-values.ts.
import { through } from "./through.js";

export async function* jsonValues(chunks: AsyncIterable<Uint8Array>): AsyncIterable<unknown> {
  const { default: Parser } = await import("stream-json/Parser.js");
  const { default: Assembler } = await import("stream-json/Assembler.js");
  const parser = new Parser({ jsonStreaming: true, streamValues: false });
  const assembler = new Assembler();
  for await (const token of through<{ name: string }>(parser, chunks)) {
    if (assembler.depth === 0 && token.name.endsWith("Array")) continue;
    assembler.consume(token);
    if (assembler.depth === 0) yield assembler.current;
  }
}
