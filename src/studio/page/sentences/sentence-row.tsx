import type { ShownSentence } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { FixPanel } from "./fix-panel.js";
import { PointableText } from "./pointable-text.js";
import { pointedAt, tokensIn, withNextWord } from "./pointing.js";

interface Props {
  sentence: ShownSentence;
  locale: string;
  /** The user's own, whose verdict is always spelt out. */
  isTrial?: boolean;
}

export function SentenceRow({ sentence, locale, isTrial = false }: Props) {
  const owner = `${isTrial} ${sentence.text}`;
  const range = pointedAt.value?.owner === owner ? pointedAt.value : undefined;
  const pointed = range ? tokensIn(sentence.tokens, range) : [];
  const longer = range && withNextWord(sentence.tokens, range);
  const [reason, ...others] = sentence.reasons;
  const also = others.length > 0 && WORDING.sentences.also(others.map(({ title }) => title));
  const isOpen = isTrial || range !== undefined;
  return (
    <li class="sentence-row" onKeyDown={({ key }) => key === "Escape" && (pointedAt.value = undefined)}>
      <PointableText
        sentence={sentence}
        locale={locale}
        range={range}
        onPoint={(given) => (pointedAt.value = given && { ...given, owner })}
      />
      <p class={`verdict ${sentence.direction}`}>
        {reason && <span class="pill lost">{reason.title}</span>}
        {!reason && isTrial && <span class="pill gained">{WORDING.sentences.kept}</span>}
        {also && !isOpen && <span class="also">{also}</span>}
        {sentence.title && <bdi class="source">{sentence.title}</bdi>}
      </p>
      {reason && isOpen && <p class="small">{reason.about}</p>}
      {also && isOpen && <p class="faint small">{also}</p>}
      {pointed.length > 0 && (
        <FixPanel
          tokens={pointed}
          locale={locale}
          onLonger={longer && (() => (pointedAt.value = { ...longer, owner }))}
        />
      )}
    </li>
  );
}
