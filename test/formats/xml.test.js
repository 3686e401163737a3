import { expect, it } from "vitest";
import { elementsOf, findAll, linkedMember, parseXml, textOf } from "../../src/formats/xml.js";

it("names elements and attributes by their namespace, whatever the prefix", () => {
  const xml =
    '<a xmlns="urn:one" xmlns:x="urn:one"><x:b x:c="1" c="2"/><x:b xmlns:x="urn:two"/><x:b /><b xmlns=""/></a>';
  const children = elementsOf(parseXml(xml, { "urn:one": "w" }));
  expect(children.map(({ name }) => name)).toEqual(["w:b", "{urn:two}b", "w:b", "b"]);
  expect(children[0].attributes).toEqual({ "w:c": "1", c: "2" });
});

it("reads text with its references, and without comments", () => {
  expect(textOf(parseXml("<a>x &amp; <!-- no --><b>&#233;<![CDATA[<c>]]></b></a>"))).toBe("x & é<c>");
});

it("leaves out the elements that are taken", () => {
  const taken = [];
  const root = parseXml("<a><b>1</b><c><b>2</b></c></a>", {}, (element, parent) => {
    return element.name === "b" && parent === "a" && taken.push(textOf(element)) > 0;
  });
  expect([taken, findAll(root, "b").map(textOf)]).toEqual([["1"], ["2"]]);
});

it.each([
  ["<a><b>text</b>", /cut short/],
  ["<a><b>text</a>", /damaged/],
  ["<a></b></a>", /damaged/],
  ["text", /damaged/],
  ['<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', /entities/],
  ["<a>".repeat(300), /nested over 256/],
])("refuses %.40s", (xml, message) => expect(() => parseXml(xml)).toThrow(message));

it("follows links between members", () => {
  const links = ["b%20c.xml#top", "../d.xml", "/e/f.xml", "./100%.xml"];
  expect(links.map((link) => linkedMember("x/a.xml", link))).toEqual([
    "x/b c.xml",
    "d.xml",
    "e/f.xml",
    "x/100%.xml",
  ]);
});
