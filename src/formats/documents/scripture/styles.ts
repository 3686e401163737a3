// What the markers of USFM 3 mean. USX has the same names as its styles.

/** Any role but the first two is the reason for which such a paragraph is left out. */
export type ParagraphRole = "prose" | "metadata" | "verse" | "heading" | "introduction" | "table" | "note";

/** A note is counted, and an aside is not worth that. A hole is shown, but cannot be read as it stands. */
export type SpanRole = "text" | "note" | "aside" | "hole";

function rolesOf<Role extends string>(styles: Record<Role, string>): (style: string) => Role | undefined {
  const entries = Object.entries<string>(styles) as [Role, string][];
  const roles = new Map(entries.flatMap(([role, names]) => names.split(" ").map((name) => [name, role])));
  // A number is a level, or a table's column.
  return (style) => roles.get(style.replace(/[\d-]+$/, ""));
}

export const paragraphRole = rolesOf<ParagraphRole>({
  prose: "p m po pr cls pmo pm pmc pmr pi mi nb pc ph ps psi phi lh li lf lim b sd pb",
  metadata: "id ide usfm sts rem restore h toc toca cp periph",
  verse: "q qr qc qm",
  heading: "mt mte ms mr s sr r d sp qa qd cl cd",
  introduction: "ib ie imt imte is ip ipi ipc im imi ipq imq ipr iq ili iot io iex",
  table: "tr",
  note: "lit",
});

export const spanRole = rolesOf<SpanRole>({
  text:
    "add addpn bk dc k nd pn png qac qs qt sig sls tl wj em bd it bdit no sc w wg wh wa wl rb jmp ref ndx " +
    "lik liv litl ior iqt th thr thc tc tcr tcc",
  note: "f fe ef fig",
  aside: "x ex rq va vp ca fm pro cat",
  hole: "ord sup",
});

/** Prefaces, glossaries and indexes, which are stored as books. */
export const NO_SCRIPTURE = /^(?:FRT|INT|BAK|OTH|CNC|GLO|TDX|NDX)$/;
