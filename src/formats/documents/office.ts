import type { Article } from "../../core/types.js";
import type { WholeFile } from "../loader.js";
import { documentOf, requiredMember, textsOfElement } from "./document.js";

async function bodyOf(file: WholeFile, name: string): Promise<string> {
  const xml = await requiredMember(file, name);
  if (!/<\/(?:w:document|office:document-content)>/.test(xml.slice(-200)))
    throw new Error(`its part ${name} is cut short, or locked with a password`);
  return xml;
}

export async function readDocx(file: WholeFile): Promise<Article> {
  const name = file.members.find((member) => /^word\/document\d?\.xml$/.test(member)) ?? "word/document.xml";
  const body = await bodyOf(file, name);
  const styles = (await file.member("word/styles.xml")) ?? "";
  const properties = (await file.member("docProps/core.xml")) ?? "";
  const links = await file.member(`${name.replace("/", "/_rels/")}.rels`);
  const [title] = textsOfElement(properties, "dc:title");
  const [author] = textsOfElement(properties, "dc:creator");
  return documentOf(file, { title, author, markup: "docx", text: styles + body }, links);
}

export async function readOdt(file: WholeFile): Promise<Article> {
  const body = await bodyOf(file, "content.xml");
  const styles = (await file.member("styles.xml")) ?? "";
  const properties = (await file.member("meta.xml")) ?? "";
  const [title] = textsOfElement(properties, "dc:title");
  // Here dc:creator is whoever saved the file last.
  const [author] = ["meta:initial-creator", "dc:creator"].flatMap((name) => textsOfElement(properties, name));
  return documentOf(file, { title, author, markup: "odt", text: styles + body });
}
