import { describe, expect, it } from "vitest";
import { holeMark } from "../../../src/core/holes.js";
import { endsSentence } from "../../../src/core/languages/sentence-end.js";
import { createSegmenter, TERMINATORS } from "../../../src/core/segment/index.js";

/** In `marked`, "¦" stands at each true boundary and "□" is a hole. */
async function expectSplit(language, marked, settings) {
  const text = marked.replaceAll("□", holeMark(3));
  const split = await createSegmenter(language, settings);
  expect(split(text.replaceAll("¦", ""))).toEqual(text.split("¦").map((sentence) => sentence.trim()));
}

const PARAGRAPHS = {
  en: [
    "Dr. Lind climbed Mt. Elgon with St. Clair.¦ She lives on Elm St.¦ The house is red.",
    "The court cited Ames v. Holt.¦ Lawyers objected.",
    "He joined the U.S. Navy.¦ He left the U.S.¦ Nobody followed.",
    "J. A. Moss wrote it.¦ It concerns Charles V.¦ His reign was long.",
    "Limes hold vitamin C.¦ Sailors ate them.",
    "It reached No. 4 in May.¦ Critics said no.¦ Fans agreed.",
    "It was built c. 1450 and is 30 m.¦ Pilgrims climb it.",
    "They grow oats, rye, etc.¦ Barley is rare.",
    "Acme Inc. Chairman Roe spoke.¦ It was Ann's.¦ Bob left.",
    "Carex sp. Alpine grows here.",
    "She ran Yahoo! Japan.¦ What a year!¦ Sales doubled.",
    "It was sold by Zing! Records in May.¦ We flew to Rome!¦ It rained.",
    "Rule No. I of the club was short.¦ She said no.¦ I left.",
    "He sang in Good Morning Dublin! Summer Edition.",
    '"Who is there?" Mara asked.¦ "Is it you?"¦ He nodded.',
    'He asked, "Where to?"¦ Silence fell.',
    'The song "Wait. Come Back" sold well.',
    "The mill (built in 1820. Rebuilt in 1900) still turns.¦ (It is a museum.)¦ Entry is free.",
    "A bracket (stays open.¦ Life goes on.",
    "He wrote that the town [...] London envied was gone.",
    "She waited...¦ Rain fell.¦ He paused . . . Paris could wait.",
    "It costs 3.50 at example.org.¦ eBay sells it too.",
    "1. Boil the water.¦ 2. Add salt.",
    "It grew.[12]¦ Trade fell.",
    "No mark\n¦here (and\r\n¦there) either",
    "It grew fast.¦ □ was built there.",
    "It grew.□¦ Trade fell.",
    "She was born in □.¦ Trade fell.",
    "Ask Dr. □ about No. □ today.",
    "Major (ret.) Lind spoke.¦ She left (it was late.)¦ Nobody followed.",
  ],
  de: [
    "Die Kirche ist den Hll. Peter und Paul geweiht.¦ Sie ist alt.",
    "Ludwig XIV. König zu nennen, lag nahe.¦ Er wurde 2.¦ Danach ging er.",
    "Es war 1990.¦ Bauern kamen zum 1000. Mal.",
    "Das Spiel endete 2:1.¦ Fans jubelten.",
    "Um 50 v. Chr. kamen Römer, d. h. Soldaten.¦ Sie blieben bis 9 n. Chr.¦ Germanen folgten.",
    "Das Haus Lindenstr. Ecke Markt ist ein kirchl. Bau.",
    "Sie rief: „Komm her!“¦ Er kam im □. Jahrhundert.",
  ],
  fr: [
    "Il dit : « Partons. »¦ Mme Roy reste.¦ « Déjà ? » demande-t-elle.",
    "Il meurt en 50 av. J.-C.¦ Rome grandit.",
  ],
  es: ["La Sra. Gil vive en EE. UU. desde mayo.¦ ¿Volverá?¦ ¡Claro!", "Cayó en 200 a. C. tras un asedio."],
  cs: ["Karel IV. Lucemburský založil tzv. Nové Město.¦ Zanikla roku 476.¦ Lidé odešli."],
  tr: ["II. Murat ve Doç. Dr. Ak 2. Ordu ile geldi.¦ Kent büyüdü."],
  ru: ["В 1812 г. Кутузов ждал.¦ Это было в 1970-х.¦ Люди помнят.", "«Стой!» — крикнул А. С. Орлов."],
  hi: ["डॉ. ए. के. राय आए।¦सब खुश थे।", "वहाँ लेफ्टि. वर्मा मिले।¦ बात हुई।", "घर बड़ा है.¦ लोग कम हैं."],
  mr: ["हे चित्र ल. ग. जोशी यांनी काढले.¦ ते मोठे आहे.¦ संत म्हणती ।"],
  gu: ["ઘર મોટું છે.¦ ત્યાં મો. પટેલ રહે છે."],
  te: ["కథను కొ. రామారావు రాశారు.¦ అది బాగుంది."],
  fa: ["فیلم «خانه کجاست؟» در جشنواره برنده شد.¦ او پرسید: «چرا؟»¦ همه خندیدند."],
  ur: ["وہ پی۔ ایچ۔ ڈی۔ کرنے گیا۔¦ پھر لوٹ آیا۔"],
  km: ["មានត្រី បង្គា ។ល។ ច្រើន។¦ ផ្សារធំ។"],
  bo: ["ཁྱི་དང་། ཞི་མི་འདུག།¦ ང་འགྲོ།"],
  th: ["เขาอยู่ที่ จ. ตาก ไหม?¦ ใช่"],
  ko: ["다리는 2003. 11. 9. 완공되었다.¦ 길이는 짧다."],
  my: ["မိုးရွာသည်၊၊¦ ကလေးများ၊ လူကြီးများ ပြန်လာသည်။"],
  sr: ["Рођен је 1921. у селу код манастира Св. Петке.¦ Тамо је и умро."],
  af: ["Dit reën.¦ 'n Man wag buite."],
  haw: ["Ua hele ʻo ia.¦ ʻAʻole au i hele. ʻo wai?"],
  ja: [
    "映画『走れ！』公開の日だ。¦□は来た。",
    "「はい。」と答えた。¦雨だ！¦帰ろう。",
    "劇団ほし。の公演を見た。¦のちに入団した。",
  ],
  zh: ["他说：“走吧。”¦天黑了。¦“好。”¦我们走了。", "这部小说《你好吗？》很受欢迎。"],
  he: ['הוא עבד באו"ם.¦ אחר כך עזב.'],
  el: ["Πού είναι;¦ Ο κ. Νίκου έφυγε."],
  hy: ["Նա եկավ:¦ Մենք գնացինք. Արամը մնաց։"],
  ka: ["წმ. ნინო მოვიდა.¦ ხალხი შეიკრიბა.", "ციხე დაახ. ასი წლისაა."],
  uk: ["Млин звели на поч. XIX століття.¦ Він працює."],
  am: ["ዝናብ ጣለ::¦ ልጁ መጣ።¦ተኛ።", 'እናቱ "በላህ?" አለችው።¦ ልጁ ሳቀ።'],
  ar: ["هل وصل د. سامي؟¦ نعم وصل.", "جاء أ\u200E. كريم مبكرا.\u2069¦ ثم غادر."],
  SV_se: ["Hon såg t.ex. Lund.¦ Sedan for hon."],
  constructor: ["Mr. K. Abo ta.¦ Nuna mi."],
};

describe.each(Object.entries(PARAGRAPHS))("the scanner in %s", (language, paragraphs) => {
  it.each(paragraphs)("%s", (marked) => expectSplit(language, marked));
});

describe("settings", () => {
  it.each([
    [{ abbreviations: ["Kapo.", "ober"] }, "Kapo. The Ober. Lind and Dr. Roe came."],
    [{ abbreviations: ["loc. cita."] }, "See loc. cita. Brown agrees."],
    [{ final_abbreviations: ["Prof"] }, "Ask the Prof.¦ Lind knows."],
    [{ number_abbreviations: ["plate"] }, "See plate. 4 of them show a plate.¦ Look."],
    [{ terminators: [";", ",", "𑅁"] }, "One. Two;¦ Three,¦ Four𑅁¦ Five"],
    [{ terminators: [] }, "One. Two"],
    [{ closers: ["*"] }, 'Go.*¦ Stay." Wait.'],
    [{ learnt_abbreviations: ["kapo", "etc"] }, "Ask Kapo. Lind for oats etc.¦ Barley is rare."],
    [{ ordinals: true }, "On 3. March it rained."],
    [{ initials: false }, "Take road B.¦ Cars may pass."],
    [{ segmenter: "python" }, "Dr. Roe came.¦ We left."],
  ])("%j", (settings, marked) => expectSplit("en", marked, settings));

  it("turns a language's ordinals off", () =>
    expectSplit("de", "Er zählte 3.¦ Anna lachte.", { ordinals: false }));
});

describe("sentence-splitter", () => {
  const settings = { segmenter: "sentence-splitter", abbreviations: ["Kapo"] };
  it.each([
    'Kapo. Lind said "Go. We wait for you here, by the gate, for as long as it may take" twice.¦ We left.',
    'A quote "stays open.¦ So does (this.¦ Life goes on.',
    "She cried “Go!”¦ We went\n¦home.",
  ])("%s", (marked) => expectSplit("en", marked, settings));
});

describe.each(["scanner", "sentence-splitter"])("%s on long text", (segmenter) => {
  it("finds every sentence", async () => {
    const split = await createSegmenter("en", { segmenter });
    expect(split("The river is wide. ".repeat(20_000))).toHaveLength(20_000);
  });

  it.each([".", ". ", "(", "(A. B", '"', "a.", "A. ", "a-", "1", " ", "!”", ".[", "。」", "Dr. "])(
    "takes linear time on a run of %j",
    async (unit) => {
      const split = await createSegmenter("de", { segmenter });
      expect(split(`${unit.repeat(100_000)}. Ende`).at(-1)).toMatch(/Ende$/);
    },
    20_000,
  );
});

it("takes linear time on a long paragraph that comes again", async () => {
  const split = await createSegmenter("en");
  const paragraph = () => Array(400_000).fill("The river is wide.").join(" ");
  expect([paragraph(), paragraph()].map((text) => split(text).length)).toEqual([400_000, 400_000]);
}, 20_000);

describe("endsSentence", () => {
  it("accepts every terminator, behind closers too", () => {
    for (const mark of TERMINATORS) expect(endsSentence(`« word${mark} »)`)).toBe(true);
  });

  it.each(["", "Early life", "as follows:", 'a "word"', "Dr. Roe"])("refuses %j", (text) => {
    expect(endsSentence(text)).toBe(false);
  });
});
