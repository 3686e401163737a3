import { once } from "node:events";
import { createServer } from "node:http";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { dumpOf } from "../node/templates/support.js";
import { folderWith, sayable } from "../support/command.js";
import { describeNeeding, findProgram, root } from "../support/needs.js";

const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");
const OFFLINE = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
  (name) => `--disable-${name}`,
);
const POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; img-src 'self'";

const WORKER = `
  import { createPipeline } from "sayable/core";
  const violations = [];
  addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
  onmessage = async ({ data: { article, ...options } }) => {
    try {
      const { sentences } = await (await createPipeline(options)).judge(article);
      setTimeout(() => postMessage({ sentences, violations }));
    } catch (error) {
      postMessage({ error: error.stack });
    }
  };`;

/** Each has two good sentences among some that one rule each rejects, so the cap leaves no choice. */
const ARTICLES = {
  en: `{{Infobox mill|wheel=oak}}
The '''old mill''' stands beside a [[weir|quiet river]].<ref>A book.</ref> It was built in 1820. The wheel is {{convert|4|m}} wide.
The miller came from Szczebrzeszyn long ago. The largest wheels are listed below. Nobody has ground any corn there since.
== References ==
This sentence stands among the sources.`,
  de: `[[Datei:Mühle.jpg|mini|Die Mühle im Winter]]
Die alte Mühle steht an einem ruhigen [[Fluss]]. Sie wurde 1820 gebaut. Dort arbeitete u. a. ein Müller.
Heute wächst Gras auf dem großen Dach.`,
  ja: "この古い水車は村の近くの川にあります。ABCが1820年に建てた。その後に大きな橋もできたが、それは2回流された。\n今ではこの水車を誰も使っていません。",
};

/** The bundle's files by name, as plain esbuild makes them. */
async function bundle(options) {
  const { outputFiles, warnings } = await build({
    stdin: { contents: WORKER, resolveDir: root },
    bundle: true,
    platform: "browser",
    outdir: "out",
    write: false,
    ...options,
  });
  expect(warnings).toEqual([]);
  return new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));
}

describeNeeding("Chromium", executablePath, "sayable/core in a browser", () => {
  let browser, plain, split;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: OFFLINE });
    plain = await bundle();
    split = await bundle({ splitting: true, format: "esm", minify: true });
  });
  afterAll(() => browser.close());

  async function judgeInWorker(files, job) {
    const loaded = [];
    const server = createServer(({ url }, response) => {
      if (files.has(url)) loaded.push(url);
      const type = files.has(url) ? "text/javascript" : "text/html";
      response.writeHead(200, { "content-type": type, "content-security-policy": POLICY });
      response.end(files.get(url));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const page = await browser.newPage();
    onTestFinished(() => page.close().then(() => void server.close()));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const { error, violations, sentences } = await page.evaluate(
      (message) =>
        new Promise((resolve, reject) => {
          const worker = new globalThis.Worker("/stdin.js", { type: "module" });
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = (event) => reject(new Error(event.message));
          worker.postMessage(message);
        }),
      job,
    );
    expect(error).toBeUndefined();
    expect(violations).toEqual([]);
    return { sentences, loaded, accepted: sentences.filter(({ ok }) => ok).map(({ text }) => text) };
  }

  const jobFor = (language) => ({ language, article: { markup: "wikitext", text: ARTICLES[language] } });

  it.each(Object.keys(ARTICLES))(
    "gives the command's sentences under the shipped rules of %s",
    async (code) => {
      const cwd = folderWith({ "in.xml": dumpOf({ Mill: ARTICLES[code] }, { wiki: `${code}wiki` }) });
      const { lines } = await sayable(`extract -l ${code} in.xml`, { cwd });
      expect(lines).toHaveLength(2);
      const { accepted, sentences } = await judgeInWorker(plain, jobFor(code));
      expect(accepted.sort()).toEqual(lines.sort());
      expect(sentences.length).toBeGreaterThan(2);
    },
  );

  it("fetches only the data of the language that it is asked for", async () => {
    const { accepted, loaded } = await judgeInWorker(split, jobFor("de"));
    expect(accepted).toHaveLength(2);
    const packed = loaded.flatMap(
      (url) => /^\/((?:languages|rules|dictionary|hunspell)[^.]*)/.exec(url)?.[1] ?? [],
    );
    // Most wikis have copied the English one's templates.
    expect(packed.filter((name) => !/^languages-(_common|de|en)$/.test(name))).toEqual(["rules-de"]);
  });

  it("starts small, and fetches no engine that the rules do not use", async () => {
    const job = { language: "lg", rules: { min_word_count: 3 }, article: "Enkuba etonnya nnyo leero. Yee." };
    const { accepted, loaded } = await judgeInWorker(split, job);
    expect(accepted).toEqual(["Enkuba etonnya nnyo leero."]);
    expect(loaded.reduce((sum, url) => sum + gzipSync(split.get(url)).length, 0)).toBeLessThan(150_000);
  });

  it("spells out numbers, and fetches their rules for one language and only when asked", async () => {
    const numberRules = ({ loaded }) => loaded.flatMap((url) => /numbers-(\w+)/.exec(url)?.[1] ?? []);
    const job = { language: "de", article: "Die Mühle wurde im Jahr 1820 gebaut." };
    const spelt = await judgeInWorker(split, { ...job, spellOut: true });
    expect(spelt.accepted).toEqual(["Die Mühle wurde im Jahr achtzehnhundertzwanzig gebaut."]);
    expect(numberRules(spelt)).toEqual(["de"]);
    expect(numberRules(await judgeInWorker(split, job))).toEqual([]);
  });

  it("has the libraries that only some keys need", async () => {
    const rules = { segmenter: "sentence-splitter", extended_patterns: [String.raw`\b(\w+) \1\b`] };
    const job = { language: "en", rules, article: "The the end is near. It is is near. All is well." };
    expect((await judgeInWorker(split, job)).accepted).toEqual(["The the end is near.", "All is well."]);
  });
});
