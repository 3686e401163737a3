import { expect, it } from "vitest";
import { odt } from "../../../src/formats/documents/odt/loader.js";
import { openDocumentOf } from "./office-files.js";
import { readWith } from "./support.js";

const CAT = "The cat slept there.";
const RAIN = "It rained.";

const style = (family, name, properties, parent = "") =>
  `<style:style style:family="${family}" style:name="${name}" style:parent-style-name="${parent}"><style:text-properties ${properties}/></style:style>`;
const STYLES = [
  style("paragraph", "Title", ""),
  style("paragraph", "Mine", "", "Title"),
  style("paragraph", "Same", 'style:text-line-through-style="solid"'),
  style("text", "Same", 'style:text-position="0% 100%" style:text-line-through-style="none"'),
  style("text", "Up", 'style:text-position="super 58%"'),
  style("text", "Old", 'style:text-line-through-type="double"'),
  style("text", "Maybe", 'text:display="condition"'),
  style("text", "Signs", 'style:font-name="Symbol1"'),
].join("");
const CHANGES = `<text:tracked-changes>
  <text:changed-region text:id="out"><text:deletion><office:change-info/><text:p>dog</text:p></text:deletion></text:changed-region>
  <text:changed-region text:id="in"><text:insertion/></text:changed-region></text:tracked-changes>`;

const read = (body, settings) => readWith(odt, openDocumentOf("text", CHANGES + body, STYLES), settings);
const paragraph = (content, name = "") => `<text:p text:style-name="${name}">${content}</text:p>`;
const span = (name, text) => `<text:span text:style-name="${name}">${text}</text:span>`;
const around = (middle) => paragraph(`The cat ${middle} slept there.`);
const changed = (id, text) =>
  `<text:change-start text:change-id="${id}"/>${text}<text:change-end text:change-id="${id}"/>`;
const table = (...cells) =>
  `<table:table><table:table-row>${cells.map((cell) => `<table:table-cell>${paragraph(cell)}</table:table-cell>`).join("")}</table:table-row></table:table>`;

it.each([
  ["spans and spaces", paragraph(`The<text:s text:c="999999999"/>c${span("Same", "at")}\n  slept there.`)],
  ["a style that a span turns off", paragraph(span("Same", CAT), "Same")],
  ["a note", around("<text:note><text:note-citation>1</text:note-citation><text:note-body/></text:note>")],
  [
    "a comment",
    around("<office:annotation><dc:creator>Me</dc:creator><text:p>Why?</text:p></office:annotation>"),
  ],
  ["marks of places", around('<text:bookmark text:name="a"/><text:soft-page-break/>')],
  [
    "a tracked change of a word",
    paragraph(`The <text:change text:change-id="out"/>${changed("in", "cat")} slept there.`),
  ],
  ["a field's text", paragraph("The <text:user-field-get>cat</text:user-field-get> slept there.")],
  [
    "text that its condition shows",
    paragraph(`<text:hidden-text text:is-hidden="false">${CAT}</text:hidden-text>`),
  ],
  [
    "a reading",
    paragraph(
      `<text:ruby><text:ruby-base>${CAT}</text:ruby-base><text:ruby-text>kat</text:ruby-text></text:ruby>`,
    ),
  ],
  ["a numbered sentence", `<text:list><text:list-item>${paragraph(CAT)}</text:list-item></text:list>`],
  ["a wide picture beside the text", around('<draw:frame text:anchor-type="paragraph" svg:width="3in"/>')],
])("reads past %s", async (_, body) => {
  expect((await read(body)).sentences).toEqual([CAT]);
});

it.each([
  ["struck-out text", span("Old", "never")],
  ["hidden text", span("Maybe", "never")],
  ["hidden text", '<text:hidden-text text:string-value="never" text:is-hidden="true"/>'],
  ["symbol", span("Signs", "a")],
  ["<sup>", span("Up", "2")],
  ["tracked deletion", '<text:change text:change-id="out"/>'],
  ["tracked deletion", changed("out", "never")],
  ["field", "<text:drop-down/>"],
  ["field", "<text:bookmark-ref>Error: no such place</text:bookmark-ref>"],
  ["inline image", '<draw:frame text:anchor-type="as-char" svg:width="3in"/>'],
  ["unknown element", "<text:placeholder>name</text:placeholder>"],
])("makes a hole of %s (%#)", async (cause, middle) => {
  expect(await read(around(middle) + paragraph(RAIN))).toMatchObject({ sentences: [RAIN], holes: [cause] });
});

it.each([
  ["heading", paragraph(CAT, "Mine")],
  ["struck-out text", paragraph(CAT, "Same")],
  ["hidden text", paragraph(`<text:hidden-paragraph text:is-hidden="true"/>${CAT}`)],
  ["hidden text", `<text:section text:display="none">${paragraph(CAT)}</text:section>`],
  [
    "table of contents",
    `<text:table-of-content><text:index-body>${paragraph(CAT)}</text:index-body></text:table-of-content>`,
  ],
  ["table", table(CAT)],
  ["note", paragraph(`<text:note><text:note-body>${paragraph(CAT)}</text:note-body></text:note>`)],
  ["text box", `<draw:frame><draw:text-box>${paragraph(CAT)}</draw:text-box></draw:frame>`],
  ["unknown element", `<text:novelty>${paragraph(CAT)}</text:novelty>`],
])("counts what it leaves out: %s (%#)", async (reason, body) => {
  expect(await read(paragraph(RAIN) + body)).toMatchObject({
    sentences: [RAIN],
    leftOut: [`${reason}: ${CAT}`],
  });
});

it("reads a table by its column", async () => {
  expect((await read(paragraph("A list.") + table(RAIN, CAT), { column: 2 })).sentences).toEqual([CAT]);
});

it("names a password", async () => {
  const more = { "META-INF/manifest.xml": "<manifest:encryption-data/>" };
  await expect(readWith(odt, openDocumentOf("text", "", "", more))).rejects.toThrow("password");
});
