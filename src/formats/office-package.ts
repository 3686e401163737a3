// DOCX and XLSX files name their parts by relationships, so a part may have any path.
import type { Zip } from "./packing/zip.js";
import { elementsOf, linkedMember, type Namespaces, xmlMember } from "./xml.js";

export interface Relationship {
  id: string;
  /** The last word of its type, such as `styles`. The strict form of the format differs only before that. */
  type: string;
  /** A member's path, or an address outside the file. */
  target: string;
}

/** A namespace in the usual and in the strict form of the format. */
export const officeNamespace = (group: string, name: string, prefix: string): Namespaces => ({
  [`http://schemas.openxmlformats.org/${group}/2006/${name}`]: prefix,
  [`http://purl.oclc.org/ooxml/${group}/${name}`]: prefix,
});

/** Those of a part. The part "" is the whole file. */
export async function relationshipsOf(zip: Pick<Zip, "member">, part: string): Promise<Relationship[]> {
  const list = await xmlMember(zip, part.replace(/[^/]*$/, "_rels/$&.rels"), {});
  return elementsOf(list).map(({ attributes: { Id = "", Type = "", Target = "", TargetMode } }) => ({
    id: Id,
    type: Type.slice(Type.lastIndexOf("/") + 1),
    target: TargetMode === "External" ? Target : linkedMember(part, Target),
  }));
}

export const targetOf = (relationships: Relationship[], wanted: string) =>
  relationships.find(({ type }) => type === wanted)?.target;
