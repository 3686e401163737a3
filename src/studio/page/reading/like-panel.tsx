import { useEffect, useState } from "preact/hooks";
import type { ReadingItem, SentenceToken } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { useAnswer } from "../hooks.js";
import { Button } from "../parts/button.js";
import { TokenText } from "../sentences/pointable-text.js";
import { act, actionsUnderWay, showProblem } from "../store.js";
import type { ReadingControls } from "./use-reading.js";

const words = WORDING.reading.like;

export const MarkedText = ({ tokens }: { tokens: SentenceToken[] }) => (
  <>
    {tokens.map((token, index) => (
      <TokenText key={index} token={token} />
    ))}
  </>
);

interface Props {
  run: string;
  item: ReadingItem;
  locale: string;
  controls: ReadingControls;
}

function Offer({ run, item, locale, controls, word }: Props & { word: string }) {
  const like = useAnswer("like", { run, text: item.text, word });
  const [isBlocked, setBlocked] = useState(false);
  useEffect(() => controls.blame(item.text, word), []);
  async function block(): Promise<void> {
    // The button is about to go, and the keyboard must not lose its place.
    document.activeElement?.closest("li")?.querySelector("button")?.focus();
    if (!(await act("blockLike", { run, word }))) return;
    setBlocked(true);
    await controls.refresh().catch(showProblem);
  }
  if (isBlocked) return <p role="status">{words.blocked(word)}</p>;
  if (!like) return null;
  const unshown = like.total - like.first.length;
  return (
    <>
      <p>{like.total > 0 ? words.some(word, like.total) : words.none(word)}</p>
      {like.first.map(({ text, tokens, direction }) => (
        <p key={text} class="like" lang={locale} dir={direction}>
          <MarkedText tokens={tokens} />
        </p>
      ))}
      <div class="row">
        <Button icon="block" disabled={actionsUnderWay.value > 0} onClick={block}>
          {words.block(like.total)}
        </Button>
        {unshown > 0 && <span class="faint">{words.more(unshown)}</span>}
      </div>
    </>
  );
}

/** Under a rejected sentence: the fix that would drop its like, which are shown before it is made. */
export function LikePanel(props: Props) {
  const { item, locale } = props;
  const choices = item.tokens.filter(({ kind }) => kind === "word");
  const [word, setWord] = useState(choices.find(({ marked }) => marked)?.text);
  return (
    <div class="row-panel small">
      <div class="row" role="group" aria-label={words.pick}>
        <span class="faint">{words.pick}</span>
        <div class="letters" lang={locale} dir={item.direction}>
          {[...new Set(choices.map(({ text }) => text))].map((text) => (
            <button key={text} type="button" aria-pressed={text === word} onClick={() => setWord(text)}>
              {text}
            </button>
          ))}
        </div>
      </div>
      {word && <Offer key={word} {...props} word={word} />}
    </div>
  );
}
