import { WikitextSource } from "../wikitext/source.js";

/** What stands between two pipes. It has a name if it holds an equals sign. */
export interface CallPart {
  name?: TreeNode[];
  value: TreeNode[];
}

export type TreeNode =
  | string
  /** `{{…}}` and `{{{…}}}`. The first part is the title. */
  | { kind: "call" | "parameter"; parts: CallPart[] }
  /** A link, a heading or a language variant, whose pipes and equals signs divide nothing. */
  | { kind: "group"; nodes: TreeNode[] }
  /** An element such as `<ref>`, which the preprocessor passes on unread. */
  | { kind: "opaque"; text: string };

/** A construct that is not closed yet. */
interface Opening {
  sign: "" | "{" | "[" | "-{" | "\n";
  /** How many of its signs are still open. */
  count: number;
  parts: CallPart[];
}

const TOKEN = /\{\{+|\}+(?:-(?!\{[^{]))?|\[\[+|\]\]+|-\{(?!\{)|\n=*|[|=<]/g;

/** A part as it was written. */
export const nodesOfPart = ({ name, value }: CallPart): TreeNode[] =>
  name ? [...name, "=", ...value] : value;

const asWritten = ({ sign, count, parts }: Opening): TreeNode[] => [
  sign.repeat(count),
  ...parts.flatMap((part, index) => (index > 0 ? ["|", ...nodesOfPart(part)] : nodesOfPart(part))),
];

/** Pairs brackets as MediaWiki does: the innermost opening decides, and only its own closer ends it. */
class TreeBuilder {
  private readonly open: Opening[] = [{ sign: "", count: 0, parts: [{ value: [] }] }];

  private get top(): Opening {
    return this.open.at(-1)!;
  }

  add(node: TreeNode): void {
    const nodes = this.top.parts.at(-1)!.value;
    const last = nodes.at(-1);
    if (typeof node === "string" && typeof last === "string") nodes[nodes.length - 1] = last + node;
    else if (node) nodes.push(node);
  }

  token(token: string): void {
    const [first] = token;
    if (first === "{" || first === "[") this.begin(first, token.length);
    else if (first === "-") this.begin("-{", 1);
    else if (first === "}") this.closeBraces(token);
    else if (first === "]") this.closeLinks(token.length);
    else if (first === "\n") this.startLine(token.slice(1));
    else if (first === "|" && this.top.sign === "{") this.top.parts.push({ value: [] });
    else if (first === "=" && this.awaitsName()) this.endName();
    else this.add(token);
  }

  finish(): TreeNode[] {
    return this.open.flatMap(asWritten);
  }

  private begin(sign: Opening["sign"], count: number): void {
    this.open.push({ sign, count, parts: [{ value: [] }] });
  }

  private awaitsName(): boolean {
    const { sign, parts } = this.top;
    return sign === "{" && parts.length > 1 && !parts.at(-1)!.name;
  }

  private endName(): void {
    const { parts } = this.top;
    parts.push({ name: parts.pop()!.value, value: [] });
  }

  /** Closes the innermost signs of the top opening. Two or more that remain stay open around the node. */
  private close(count: number, node: TreeNode): void {
    const { sign, count: opened } = this.open.pop()!;
    if (opened - count >= 2) this.begin(sign, opened - count);
    else this.add(sign.repeat(opened - count));
    this.add(node);
  }

  private closeGroup(count: number, closer: string): void {
    this.close(count, { kind: "group", nodes: [...asWritten({ ...this.top, count }), closer] });
  }

  private closeBraces(token: string): void {
    const dash = token.endsWith("-") ? "-" : "";
    let left = token.length - dash.length;
    while (left >= 2 && this.top.sign === "{") {
      const count = Math.min(left, this.top.count, 3);
      this.close(count, { kind: count === 3 ? "parameter" : "call", parts: this.top.parts });
      left -= count;
    }
    const rest = "}".repeat(left) + dash;
    if (left > 0 && dash && this.top.sign === "-{") this.closeGroup(1, rest);
    else this.add(rest);
  }

  private closeLinks(count: number): void {
    let left = count;
    for (; left >= 2 && this.top.sign === "["; left -= 2) this.closeGroup(2, "]]");
    this.add("]".repeat(left));
  }

  private startLine(equalsSigns: string): void {
    if (this.top.sign === "\n") this.closeGroup(1, "");
    if (equalsSigns === "" || (equalsSigns === "=" && this.awaitsName())) {
      this.add("\n");
      if (equalsSigns) this.endName();
    } else {
      this.begin("\n", 1);
      this.add(equalsSigns);
    }
  }
}

/** The tree of wikitext that has no comments or tags of inclusion left. */
export function parseTree(text: string): TreeNode[] {
  const source = new WikitextSource(text);
  const tree = new TreeBuilder();
  let done = 0;
  TOKEN.lastIndex = 0;
  for (let found; (found = TOKEN.exec(source.chars));) {
    const [token] = found;
    tree.add(source.decode(done, found.index));
    done = token === "<" ? source.skipAngle(found.index) : TOKEN.lastIndex;
    if (done > TOKEN.lastIndex) tree.add({ kind: "opaque", text: source.decode(found.index, done) });
    else tree.token(token);
    TOKEN.lastIndex = done;
  }
  tree.add(source.decode(done, source.chars.length));
  return tree.finish();
}
