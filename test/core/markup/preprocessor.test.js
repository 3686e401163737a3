import { describe, expect, it } from "vitest";
import { Preprocessor } from "../../../src/core/markup/preprocessor/index.js";
import { WikiDialect } from "../../../src/core/markup/wikitext/wiki.js";
import { storeOf } from "../../node/templates/support.js";

const doubling = (call) =>
  Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [
      `${call[0]}${n}`,
      `{{${call[0]}${n + 1}${call.slice(1)}}}`.repeat(2),
    ]),
  );

const store = await storeOf({
  Echo: "({{{1}}})",
  Pair: "{{{1|one}}}+{{{key|{{{2|two}}}}}}",
  Outer: "{{Echo|{{{1}}}}}",
  "Two words": "both",
  Parts: "a<noinclude>b</noinclude><includeonly>c</includeonly><!-- d -->e<noinclude>f",
  Only: "a<onlyinclude>b</onlyinclude>c<onlyinclude>d<noinclude>e</noinclude></onlyinclude>",
  Lines: "a\n <!-- b --> \nc",
  Shown: "<nowiki><noinclude>{{{1}}}</nowiki>",
  Named: "{{{{{1}}}|x}}",
  Indirect: "{{{{{{1}}}}}}",
  Safe: "{{{{{|safesubst:}}}uc:a}}",
  List: "* a",
  Alias: "#REDIRECT [[Template:Echo]]",
  Away: "#REDIRECT [[Echo]]",
  Round: "#REDIRECT [[Template:Round]]",
  Source: "#REDIRECT [[Template:Citation needed]]",
  Kept: "{{nowrap|{{{1}}}}}",
  Lua: "{{#invoke:Units|show}}",
  Loop: "a {{Loop}}",
  Ping: "{{Pong|{{{1}}}}}",
  Pong: "{{Ping|{{{1}}}{{{1}}}}}",
  ...doubling("D"),
  ...doubling("E|x"),
  D40: "ha",
  E40: "",
});

function expander(language = "en", page = { title: "Rock & roll" }) {
  const site = { namespaces: { 4: "Wikipedia", 10: "Template" } };
  const wiki = new WikiDialect(language, site, {});
  return new Preprocessor(store, wiki, site).forPage(page, wiki.templatesFor({}).lookUp);
}

// MediaWiki 1.39 gives the same, but where a case says that the call cannot be known.
describe.each(
  Object.entries({
    arguments: [
      ["{{Echo| a }}", "( a )"],
      ["{{Echo| 1 = a }}", "(a)"],
      ["{{Echo|a|1=b}}", "(b)"],
      ["{{Echo|1=a=b}}", "(a=b)"],
      ["{{Echo}}", "({{{1}}})"],
      ["{{Pair}}", "one+two"],
      ["{{Pair||b}}", "+b"],
      ["{{Pair|key=k|a}}", "a+k"],
      ["{{Echo|[[a|b=c]]}}", "([[a|b=c]])"],
      ["{{Echo|<ref name=a>b|c}}</ref>}}", "(<ref name=a>b|c}}</ref>)"],
      ["{{Echo|<REF\nname=a>b|c</REF>}}", "(<REF\nname=a>b|c</REF>)"],
      ["{{Echo|a<templatestyles src=b/>}}", "(a<templatestyles src=b/>)"],
      ["{{Echo|-{a|b}-}}", "(-{a|b}-)"],
      ["{{Echo|a<!-- |b -->}}", "(a)"],
      ["{{Echo|a{{!}}b{{=}}c}}", "(a|b=c)"],
      ["{{Echo|a\n==b==\n}}", "(a\n==b==\n)"],
      ["{{Echo|a|{{Lua}}}}", "(a)"],
    ],
    names: [
      ["{{ template : two_words }}", "both"],
      ["{{Two Words}}", undefined],
      ["{{Outer|{{Outer|a}}}}", "((a))"],
      ["{{Named|Echo}}", "(x)"],
      ["{{Indirect|k|k=v}}", "v"],
      ["{{Safe}}", "A"],
      ["{{Alias|a}}", "(a)"],
      ["{{Away|a}}", undefined],
      ["{{Round}}", undefined],
      ["{{PAGENAME}}", "Rock &#38; roll"],
      ["{{#ifeq:{{FULLPAGENAME}}|Rock & roll|y}}{{NAMESPACE}}{{ns:4}}", "yWikipedia"],
    ],
    inclusion: [
      ["{{Parts}}", "ace"],
      ["{{Only}}", "bd"],
      ["{{Lines}}", "a\nc"],
      ["{{Echo|a\n<!--b--> <!--c-->\nd\n<!--e--> <!--f-->g}}", "(a\nd\n g)"],
      ["{{Shown|a}}", "<nowiki><noinclude>{{{1}}}</nowiki>"],
      ["{{Echo|{{List}}}}", "(\n* a)"],
    ],
    "templates of the tables": [
      ["{{Source|date=May}}", "{{Template:Citation needed|date=May}}"],
      ["{{Kept|1=a=b}}", "{{nowrap||1=a=b}}"],
      ["{{Kept|a{{!}}b}}", undefined],
      ["{{Echo|{{convert|1|m}}}}", undefined],
      ["{{#ifeq:{{nowrap|a}}|a|y|n}}", undefined],
    ],
    conditions: [
      ["{{#if: |y| n }}{{#IF:0| y }}{{#if:a|b=c}}", "nyb=c"],
      ["{{#ifeq:01|1.0|y|n}}{{#ifeq:a|A|y|n}}{{#ifeq:|0|y|n}}", "ynn"],
      ["{{#ifeq:a&#32;|a|y|n}}{{#ifeq:a&nbsp;|a|y|n}}", "yn"],
      ["{{#switch:b|a|b|c=x|d=y}}", "x"],
      ["{{#switch:z|a=x|last}}", "last"],
      ["{{#switch:z|#default=d|a=x}}{{#switch:z|#default|b=e|a=x}}{{#switch:z|a=x}}", "de"],
      ["{{#switch:z|a=x|#sinon=d}}", undefined],
      ["{{#ifexpr:2>1|y|n}}{{#ifexpr:|y|n}}", "yn"],
      ["{{#iferror:{{#expr:1/0}}|bad|good}}{{#iferror:fine|bad}}", "badfine"],
    ],
    expressions: [
      ["{{#expr:2+3*4^2}}", "50"],
      ["{{#expr:-2^2}} {{#expr:2^3^2}}", "4 64"],
      ["{{#expr:1/3}}", "0.33333333333333"],
      ["{{#expr:1.005 round 2}} {{#expr:-2.5 round 0}} {{#expr:1250 round -2}}", "1.01 -3 1300"],
      ["{{#expr:8.9 mod 3.2}} {{#expr:floor 2.5e1}} {{#expr:not 0 and (1 or 0)}}", "2 25 1"],
      ["{{#expr:1e20}}", "1.0E+20"],
      ["{{#iferror:{{#expr:2 mills}}|a}}{{#iferror:{{#expr:(2}}|b}}{{#iferror:{{#expr:1/0>1}}|c}}", "abc"],
    ],
    text: [
      ["{{lc:AÉ}} {{UC:aé}} {{ucfirst:éa}} {{lcfirst:AB}}", "aé AÉ Éa aB"],
      ["{{padleft:7|3}} {{padright:a|4|xy}} {{padleft:|2|word}}", "007 axyx wo"],
      [
        "{{formatnum:1234567.50}} {{formatnum:about 1000}} {{formatnum:1,234|R}}",
        "1,234,567.50 about 1,000 1234",
      ],
    ],
    "what only MediaWiki knows": [
      ["{{Absent}}", undefined],
      ["{{#if:{{Lua}}|y|n}}", undefined],
      ["{{#ifexist:Oak|y|n}}", undefined],
      ["{{CURRENTYEAR}}", undefined],
      ["{{formatnum:1e3}}", undefined],
      ["{{formatnum:no.5}}", undefined],
      ["{{uc:a<nowiki/>}}", undefined],
      ["{{subst:Echo|a}}", undefined],
    ],
  }),
)("%s", (_, cases) => {
  it.each(cases)("%j", (call, wikitext) => expect(expander()(call)).toBe(wikitext));
});

it.each([
  ["fr", "{{#si:a|oui}} {{#selon:z|#défaut=non}} {{NOMPAGE}} {{MAJUS:é}}", "oui non Loire É"],
  ["fur", "{{#se:a|sì}}", "sì"],
  ["de", "{{ZAHLENFORMAT:1234.5}} {{formatnum:1.234,5|R}}", "1.234,5 1234.5"],
  ["tr", "{{uc:iı}} {{lc:İI}}", "İI iı"],
  ["pl", "{{formatnum:1234}} {{formatnum:12345.5}}", "1234 12\u00a0345,5"],
  ["ru", "{{formatnum:1234}} {{formatnum:12345}}", "1234 12\u00a0345"],
  ["qqq", "{{formatnum:1234}}", "1234"],
  ["qqq", "{{formatnum:1.5}}", undefined],
])("follows the habits of %s in %s", (language, call, wikitext) => {
  expect(expander(language, { title: "Loire" })(call)).toBe(wikitext);
});

it("takes the namespace off a page's name", () => {
  expect(expander("en", { title: "Help:A: B", namespace: 12 })("{{NAMESPACE}}/{{PAGENAME}}")).toBe(
    "Help/A: B",
  );
  expect(expander("en", {})("{{PAGENAME}}")).toBeUndefined();
});

it.each(["{{Loop}}", "{{Ping|a}}", "{{D0}}", "{{E0|x}}", `${"{{Echo|".repeat(5000)}a${"}}".repeat(5000)}`])(
  "gives up on a runaway, and goes on with the page (%#)",
  (call) => {
    const expand = expander();
    expect([expand(call), expand("{{Echo|a}}")]).toEqual([undefined, "(a)"]);
  },
);

it("stops expanding on a page of many runaways", () => {
  const expand = expander();
  for (let count = 0; count < 20; count++) expand("{{D0}}");
  expect(expand("{{Echo|a}}")).toBeUndefined();
});
