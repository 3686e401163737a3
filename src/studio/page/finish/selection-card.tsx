import { SCRIPT_FORMATS, type SelectionRequest } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { useRemembered } from "../hooks.js";
import { studioState } from "../store.js";
import { ProductCard } from "./product-card.js";

const words = WORDING.finish;
const USUAL_SELECTION = 1000;

type Field = Exclude<keyof SelectionRequest, "product">;

export function SelectionCard({ run, sentences }: { run: string; sentences: number }) {
  const [typed, setTyped] = useRemembered<Partial<Record<Field, string>>>("selection", {});
  const { size = String(Math.min(USUAL_SELECTION, sentences)), format, balance } = typed;
  const share = (name: Field) => (typed[name] ? Number(typed[name]) : undefined);
  const onInput = (name: Field) => (event: { currentTarget: { value: string } }) =>
    setTyped({ ...typed, [name]: event.currentTarget.value });
  const list = (name: "format" | "balance", choices: (readonly [string, string])[]) => (
    <label class="field">
      {words[name]}
      <select value={typed[name] ?? choices[0]![0]} onChange={onInput(name)}>
        {choices.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  const shares = { questions: share("questions"), exclamations: share("exclamations") };
  const request = {
    product: "selection",
    size: Number(size),
    format,
    balance,
    ...shares,
  } as SelectionRequest;
  return (
    <ProductCard request={{ ...request, run }}>
      <div class="fields narrow-fields">
        <label class="field">
          {words.size}
          <input type="number" required min={1} value={size} onInput={onInput("size")} />
        </label>
        {(["questions", "exclamations"] as const).map((name) => (
          <label key={name} class="field">
            {words[name]}
            <input
              type="number"
              min={0}
              max={100}
              placeholder={words.anyShare}
              value={typed[name] ?? ""}
              onInput={onInput(name)}
            />
          </label>
        ))}
        {list(
          "format",
          SCRIPT_FORMATS.map((value) => [value, words.formats[value]]),
        )}
        {studioState.value?.abilities.phonemes && list("balance", Object.entries(words.balances))}
      </div>
    </ProductCard>
  );
}
