import { useEffect } from "preact/hooks";
import type { FileCheck, ShelfFile } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { useAnswer } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Icon } from "../parts/icon.js";
import { act, refreshState, showProblem } from "../store.js";

const words = WORDING.setup.file;

function Reading({ file: { id, name, column }, check }: { file: ShelfFile; check: FileCheck }) {
  const { columns, encoding = "utf-8", hasEncoding } = check;
  const encodings = { [encoding]: encoding, ...words.encodings };
  const choose = (field: "column" | "encoding") => (event: { currentTarget: HTMLSelectElement }) =>
    void act("readFileAs", { id, [field]: event.currentTarget.value });
  const noun = check.format === "elan" || check.format === "flex" ? "tier" : "column";
  const isPlain = encoding === "utf-8" && !columns && !check.problem && !check.warning;
  if (!hasEncoding && !columns) return null;
  return (
    <details class="more" open={!isPlain}>
      <summary>{words.reading}</summary>
      <div class="fields">
        {columns && (
          <label class="field">
            {words[noun]}
            <select aria-label={words[`${noun}Of`](name)} value={column ?? ""} onChange={choose("column")}>
              <option value="">{words.foundColumn}</option>
              {column && !/^\d+$/.test(column) && <option>{column}</option>}
              {columns.map((heading, index) => (
                <option key={index} value={String(index + 1)}>
                  {heading}
                </option>
              ))}
            </select>
          </label>
        )}
        {hasEncoding && (
          <label class="field">
            {words.encoding}
            <select aria-label={words.encodingOf(name)} value={encoding} onChange={choose("encoding")}>
              {Object.entries(encodings).map(([value, text]) => (
                <option key={value} value={value}>
                  {text}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
    </details>
  );
}

interface Props {
  file: ShelfFile;
  language?: string;
  /** Among many files, one sentence of each is enough. */
  isBrief: boolean;
}

/** A file on the shelf, with what it turned out to be. */
export function FileCard({ file, language, isBrief }: Props) {
  const { id, name, encoding, column } = file;
  const check = useAnswer("checkFile", { id, language }, `${encoding} ${column} ${file.dictionaryFault}`);
  // The engine now knows whether the file can be used.
  useEffect(() => void (check && refreshState().catch(showProblem)), [check]);
  const problem = file.isDictionary ? file.dictionaryFault : check?.problem;
  const format = file.isDictionary ? "dictionary" : check?.isCapped ? "wiki" : check?.format;
  return (
    <li class={problem ? "file-card faulty" : "file-card"}>
      <div class="file-head">
        {check ? <Icon name={problem ? "alert" : "file"} /> : <span class="spinner" />}
        <p>
          <bdi>{name}</bdi> {format && <span class="faint small">{words.formats[format] ?? format}</span>}
        </p>
        <Button
          look="quiet"
          icon="close"
          label={WORDING.setup.remove(name)}
          onClick={() => act("removeFile", { id })}
        />
      </div>
      {problem && (
        <p class="small" role="alert">
          {problem} {!file.isDictionary && !check?.columns && words.leftOut}
        </p>
      )}
      {check?.warning && <p class="small">{check.warning}</p>}
      {check?.sentences.slice(0, isBrief ? 1 : undefined).map((sentence, index) => (
        <p key={index} class="like" lang={language} dir={check.direction}>
          {sentence}
        </p>
      ))}
      {check && <Reading file={file} check={check} />}
    </li>
  );
}
