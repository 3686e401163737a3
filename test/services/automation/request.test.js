import { describe, expect, it } from "vitest";
import { quotedBlock } from "../../../src/services/automation/markdown.js";
import { requestOf } from "../../../src/services/automation/request.js";
import { UsageError } from "../../../src/core/errors.js";
import { commentEvent, dispatchEvent, pushEvent } from "./events.js";

const ofComment = (...given) => requestOf({ name: "issue_comment", ...commentEvent(...given) });
const ofPush = (...given) => requestOf({ name: "push", ...pushEvent(...given) });
const ofDispatch = (inputs) => requestOf({ name: "workflow_dispatch", ...dispatchEvent(inputs) });

describe("a comment", () => {
  it.each([
    ["/action extract en", { job: "extract", language: "en" }],
    ["/action extract-wikisource sv_SE", { job: "extract-wikisource", language: "sv-SE" }],
    ["/action blocklist zh-min-nan 80", { job: "blocklist", language: "zh-min-nan", threshold: 80 }],
    ["\ufeff\r\n /Action\u00a0 EXTRACT EN \r\nThanks!", { job: "extract", language: "en" }],
  ])("%j is a request", (body, request) => expect(ofComment(body)).toEqual(request));

  it.each(["OWNER", "MEMBER", "COLLABORATOR"])("counts from %s", (association) => {
    expect(ofComment("/action extract en", { association })).toBeDefined();
  });

  it.each([
    ...["CONTRIBUTOR", "FIRST_TIME_CONTRIBUTOR", "FIRST_TIMER", "MANNEQUIN", "NONE", null].map(
      (association) => ({ association }),
    ),
    { type: "Bot" },
    { action: "edited" },
    { action: "deleted" },
  ])("asks for nothing with %j, even if malformed", (circumstances) => {
    expect(ofComment("/action extract en", circumstances)).toBeUndefined();
    expect(ofComment("/action what", circumstances)).toBeUndefined();
  });

  it.each([
    null,
    "",
    "Try /action extract en",
    "> /action extract en",
    "Hi\n/action extract en",
    "/actions run",
  ])("%j is no command", (body) => expect(ofComment(body)).toBeUndefined());

  it.each([
    "",
    "extract",
    "constructor en",
    "rerun en",
    "extract en now",
    "extract en;ls",
    "extract $(id)",
    "extract ../en",
    "extract --help",
    `extract ${"e".repeat(500)}`,
    "blocklist en",
    ...["0", "-1", "1e3", "8.5", "eighty", "9".repeat(20)].map((threshold) => `blocklist en ${threshold}`),
  ])("/action %s is malformed", (rest) => expect(() => ofComment(`/action ${rest}`)).toThrow(UsageError));
});

describe("a push", () => {
  it("asks only at the end of the message, and only on the default branch", () => {
    expect(ofPush("Add Basque\n\n--full-wiki-extraction=eu\n")).toEqual({ job: "extract", language: "eu" });
    expect(ofPush("Explain --full-wiki-extraction=eu in the docs")).toBeUndefined();
    expect(ofPush("Go --full-wiki-extraction=eu", "refs/heads/other")).toBeUndefined();
    expect(ofPush("Go --full-wiki-extraction=eu", "refs/tags/main")).toBeUndefined();
    expect(requestOf({ name: "push", ...pushEvent(), head_commit: null })).toBeUndefined();
  });

  it.each(["", "`id`", "en/.."])("is refused with the language %j", (language) => {
    expect(() => ofPush(`Go --full-wiki-extraction=${language}`)).toThrow(/not a language code/);
  });
});

it("a dispatch is validated, and what its job does not need is left out", () => {
  const inputs = { language: " eu ", threshold: "5", since: "2026-03-01" };
  expect(ofDispatch({ ...inputs, job: "extract" })).toEqual({ job: "extract", language: "eu" });
  expect(ofDispatch({ ...inputs, job: "rerun" }).since).toBe("2026-03-01T00:00:00Z");
  expect(() => ofDispatch({ job: "rerun", language: "eu" })).toThrow(/not a date/);
  expect(() => ofDispatch({ job: "blocklist", language: "eu" })).toThrow(/not a threshold/);
  expect(() => ofDispatch({ job: "extract", language: "eu\nstart=true" })).toThrow(/not a language/);
});

it("quoted text cannot close its code block", () => {
  expect(quotedBlock("a\n````\n@team")).toBe("`````text\na\n````\n@team\n`````");
});
