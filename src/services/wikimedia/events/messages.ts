import type { HttpResponse } from "../../../node/http/response.js";

/** The JSON texts of a stream, which is server-sent events or NDJSON. One that a cut ends is left out. */
export function messagesOf(response: HttpResponse): AsyncGenerator<string> {
  const isSse = response.headers["content-type"]?.includes("text/event-stream");
  return (isSse ? serverSentEvents : lines)(decoded(response));
}

async function* decoded(response: HttpResponse): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  for await (const chunk of response.bytes()) yield decoder.decode(chunk, { stream: true });
}

async function* serverSentEvents(texts: AsyncIterable<string>): AsyncGenerator<string> {
  const { createParser } = await import("eventsource-parser");
  const ready: string[] = [];
  const parser = createParser({
    onEvent({ event = "message", data }) {
      if (data.trim() && (event === "message" || data.startsWith("{"))) ready.push(data);
    },
  });
  for await (const text of texts) {
    parser.feed(text);
    yield* ready.splice(0);
  }
}

async function* lines(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let open = "";
  for await (const text of texts) {
    const parts = text.split("\n");
    parts[0] = open + parts[0];
    open = parts.pop()!;
    yield* parts.filter((line) => line.trim());
  }
}
