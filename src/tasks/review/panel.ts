import { fileName } from "../../core/base/file-name.js";
import { type Ballot, refuse, type Vote } from "./ballots.js";
import { plain } from "./vocabulary.js";

export interface ReviewedSentence {
  /** It comes only from a sheet that was saved in an old code page. */
  mayBeGarbled: boolean;
  text: string;
  /** By the reviewer's place in the panel. */
  votes: Map<number, Vote>;
}

export interface ReviewPanel {
  reviewers: string[];
  sentences: ReviewedSentence[];
}

const contentOf = ({ reviewer, votes }: Ballot) =>
  JSON.stringify([plain(reviewer), votes.map(({ sentence, verdict }) => `${verdict} ${sentence}`).sort()]);

/** A sheet that was passed on holds the earlier reviewers' columns again. Two people's own copies may just agree. */
function withoutCopies(ballots: Ballot[], onNotice?: (message: string) => void): Ballot[] {
  const isShared = (ballot: Ballot) =>
    ballots.some((other) => other !== ballot && other.table === ballot.table);
  const contents = ballots.map(contentOf);
  return ballots.filter((ballot, index) => {
    const first = ballots[contents.indexOf(contents[index]!)]!;
    if (first.table === ballot.table || !(isShared(first) || isShared(ballot))) return true;
    onNotice?.(
      `${ballot.table.name}: "${ballot.reviewer}" is the same as in ${first.table.name}, and counts once.`,
    );
    return false;
  });
}

/** The shortest way to tell all the reviewers apart. */
function namesOf(ballots: Ballot[]): string[] {
  const withFile = (file: string, { reviewer }: Ballot) => (reviewer ? `${reviewer} (${file})` : file);
  const ways: ((ballot: Ballot) => string)[] = [
    (ballot) => ballot.reviewer || fileName(ballot.table.name),
    (ballot) => withFile(fileName(ballot.table.name), ballot),
    (ballot) => withFile(ballot.table.name, ballot),
  ];
  const distinct = ways
    .map((way) => ballots.map(way))
    .find((names) => new Set(names).size === ballots.length);
  return distinct ?? ballots.map((_, index) => `Reviewer ${index + 1}`);
}

/** Whether two texts differ only where an old encoding garbles: in letters outside ASCII. */
function couldBeSame(one: string, other: string): boolean {
  const first = [...one];
  const second = [...other];
  const isDoubtful = (character: string) => character === "?" || character > "\x7f";
  return (
    first.length === second.length &&
    first.every(
      (character, at) => character === second[at] || isDoubtful(character) || isDoubtful(second[at]!),
    )
  );
}

const textKey = (sentence: string) =>
  sentence.normalize().replace(/\s+/g, " ").replace(/[‘’]/g, "'").toLowerCase();

/** Lines the ballots up by sentence, so that copies may be sorted differently, or hold different samples. */
export function assemblePanel(all: Ballot[], onNotice?: (message: string) => void): ReviewPanel {
  const ballots = withoutCopies(all, onNotice);
  const byText = new Map<string, ReviewedSentence>();
  const byNumber = new Map<string, ReviewedSentence[]>();
  const problems: string[] = [];

  function sentenceOf({ sentence: text, number }: Vote, lossy: boolean): ReviewedSentence {
    const numbered = byNumber.get(number) ?? [];
    // A script that the encoding lacks is saved as question marks, which make different sentences look alike.
    const key = text.includes("??") ? `${number} ${text}` : textKey(text);
    const garbled = number !== "" && (lossy || text.includes("?"));
    const known =
      byText.get(key) ?? (garbled ? numbered.find((each) => couldBeSame(each.text, text)) : undefined);
    if (known) return known;
    const mayBeGarbled = (lossy && /[^ -~]/.test(text)) || /\?\?\?|\?\p{Ll}/u.test(text);
    const sentence = { text, mayBeGarbled, votes: new Map<number, Vote>() };
    byText.set(key, sentence);
    if (number !== "") byNumber.set(number, [...numbered, sentence]);
    return sentence;
  }

  // The soundest sheet goes first, so that its text is the one shown.
  const damage = ({ table, votes }: Ballot) =>
    Number(table.oldEncoding !== undefined) +
    votes.filter(({ sentence }) => sentence.includes("?")).length / votes.length;
  for (const [reviewer, { table, votes }] of [...ballots.entries()].sort(
    ([, a], [, b]) => damage(a) - damage(b),
  )) {
    for (const vote of votes) {
      const sentence = sentenceOf(vote, table.oldEncoding !== undefined);
      const earlier = sentence.votes.get(reviewer);
      if (!earlier) sentence.votes.set(reviewer, vote);
      else if (earlier.verdict !== vote.verdict) {
        problems.push(
          `${table.name}, row ${vote.row}: the same reviewer judged this sentence differently in row ${earlier.row}. Delete one of the two.`,
        );
      }
    }
  }
  refuse(problems);
  return { reviewers: namesOf(ballots), sentences: [...byText.values()] };
}
