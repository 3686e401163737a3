import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { extractLines, readArticles } from "../../../dist/index.js";
import { inSteps } from "../../../dist/formats/bytes/streams.js";
import { folderWith, sayable } from "../../support/command.js";
import { articles, sentencesOf } from "../loaders/support.js";

/** Says that it has begun, and never ends. */
const ENDLESS = `import { writeSync } from "node:fs";
export default { name: "endless", capped: false, detect: () => true, read() {
  writeSync(2, "reading\\n");
  new BroadcastChannel("endless").postMessage(0);
  for (;;);
} };`;

it.each([extractLines, readArticles])("gives nothing after a program's signal (%#)", async (start) => {
  const path = join(folderWith({ in: sentencesOf(articles(200)).join("\n") }), "in");
  const controller = new AbortController();
  let count = 0;
  async function take() {
    for await (const item of start({
      language: "en",
      rules: {},
      inputs: [path],
      signal: controller.signal,
    })) {
      count++;
      controller.abort(new Error(`enough after ${item.text}`));
    }
  }
  await expect(take()).rejects.toThrow("enough after");
  expect(count).toBe(1);
});

it("hears a program's signal in the middle of a document", async () => {
  const folder = folderWith({ "endless.mjs": ENDLESS, in: "text" });
  const controller = new AbortController();
  const channel = new BroadcastChannel("endless");
  channel.onmessage = () => channel.close(controller.abort(new Error("enough")));
  const loaders = [pathToFileURL(join(folder, "endless.mjs"))];
  const options = { language: "en", inputs: [join(folder, "in")], loaders, articleTimeout: 1000 };
  await expect(
    extractLines({ ...options, signal: controller.signal })
      .format()
      .next(),
  ).rejects.toThrow("enough");
});

it.skipIf(process.platform === "win32").each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("ends the command at %s in the middle of a document", async (signal, status) => {
  const cwd = folderWith({ "endless.mjs": ENDLESS, in: "text" });
  const running = sayable("extract-file -l en in --plugin endless.mjs --article-timeout 1000 -o out", {
    cwd,
  });
  running.child.stderr.on("data", (text) => text.includes("reading") && running.child.kill(signal));
  expect(await running).toMatchObject({ status });
});

it("ends long work at its next pause", async () => {
  const controller = new AbortController();
  function* endless() {
    for (;;) yield;
  }
  setTimeout(() => controller.abort(new Error("enough")));
  await expect(inSteps(endless(), controller.signal)).rejects.toThrow("enough");
});
