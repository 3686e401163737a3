import { decodeLatin1 } from "../../core/base/bytes.js";
import type { Host } from "./host.js";
import { messageOf, UsageError } from "../../core/errors.js";
import { type Source, TEMPLATE_FILE_START } from "../../formats/bytes/source.js";
import { mapAhead } from "../../formats/bytes/streams.js";
import { isZip } from "../../formats/bytes/foreign.js";
import { isCapped, isFileLoader, type Loader } from "../../formats/loader.js";
import { type DetectedFormat, detectFormat } from "./detect-format.js";
import { type InputFile, inputFiles, type OpenOptions, startOfSource } from "./input-files.js";
import type { InputRange } from "./inputs.js";
import type { Position } from "./options.js";
import { planArticles, planFile, planLeftOut, planWholeFile, readWhole, type SourcePlan } from "./plan.js";

export type PlanOptions = OpenOptions & { host: Host };

/** A run may keep its ledger and its template file beside its inputs. */
const isOwnFile = (head: Uint8Array) =>
  ["Sayable ledger\n\0", TEMPLATE_FILE_START].some((mark) => decodeLatin1(head, 0, mark.length) === mark);

/**
 * The position, if it lies inside this file and counts its bytes as this loader does. Version 0.1 stored neither
 * member nor format, and read every sheet as lines. Such a file is read again from its start, which repeats
 * nothing, since the used articles and sentences are known.
 */
function positionIn({ range, member }: InputFile, loader: Loader, resumed?: Position): Position | undefined {
  if (resumed?.source !== range.index || resumed.member !== member) return undefined;
  const { format = isCapped(loader) ? loader.name : "lines" } = resumed;
  return format === loader.name && resumed.offset + resumed.skip > 0 ? resumed : undefined;
}

/** What a zip is shows only in its list of entries, at its end. */
async function planZip(
  file: InputFile,
  options: PlanOptions,
): Promise<SourcePlan[] | { unreadable: string }> {
  if (file.range.start > 0) return [];
  const bytes = await readWhole(file);
  if ("damage" in bytes) return [planLeftOut(file, bytes.damage)];
  const { openZip } = await import("../../formats/packing/zip.js");
  const zip = await openZip(bytes).catch(messageOf);
  if (typeof zip === "string") return [planLeftOut(file, zip)];
  const format = detectFormat(file.content, options, zip.members);
  return "unreadable" in format ? format : [planWholeFile(file, format.loader, bytes, options)];
}

async function plansOf(file: InputFile, options: PlanOptions) {
  const format: DetectedFormat | { unreadable: string } = detectFormat(file.content, options);
  if ("unreadable" in format) return isZip(file.content.head) ? planZip(file, options) : format;
  const { loader } = format;
  if (!isFileLoader(loader))
    return planFile(file, { ...format, loader }, options, positionIn(file, loader, options.resumed));
  if (file.range.start > 0) return [];
  const bytes = await readWhole(file);
  return ["damage" in bytes ? planLeftOut(file, bytes.damage) : planWholeFile(file, loader, bytes, options)];
}

function optionsFor({ encoding, column }: Source, options: PlanOptions): PlanOptions {
  if (encoding === undefined && column === undefined) return options;
  const settings = { ...options.settings, column: column ?? options.settings.column };
  return { ...options, settings, encoding: encoding ?? options.encoding };
}

/** The plans for each file of the inputs, in order. A plan's pieces must be taken before the next plan. */
export async function* planInputs(ranges: InputRange[], options: PlanOptions): AsyncGenerator<SourcePlan> {
  const { runner, resumed } = options;
  // Looking into the next files early keeps the threads fed from a folder of small ones; a server is spared that.
  const width = ranges.every(({ source }) => "path" in source) ? runner.width : 1;
  const previews = mapAhead(ranges, width, async (range) => ({
    range,
    start:
      "articles" in range.source
        ? undefined
        : await startOfSource(range.source, optionsFor(range.source, options)),
  }));
  /** Stray files in a folder or an archive, held back until it is clear that it is the right one. */
  let strays: { file: InputFile; reason: string }[] = [];
  let anyReadable = resumed !== undefined || ranges[0]?.index !== 0;
  function* releaseStrays() {
    anyReadable = true;
    for (const { file, reason } of strays) yield planLeftOut(file, reason);
    strays = [];
  }
  for await (const { range, start } of previews) {
    const { source, index } = range;
    if ("articles" in source) {
      yield* releaseStrays();
      yield planArticles(source.name, index, source.articles);
      continue;
    }
    if (source.inFolder && isOwnFile(start!.head)) continue;
    const own = optionsFor(source, options);
    for await (const file of inputFiles({ ...range, source }, start!, own)) {
      const plans = await plansOf(file, own);
      if (Array.isArray(plans)) {
        yield* releaseStrays();
        yield* plans;
      } else if (source.inFolder || start!.isArchive) {
        if (range.start === 0) strays.push({ file, reason: plans.unreadable });
        if (anyReadable) yield* releaseStrays();
      } else {
        throw new UsageError(`${source.name}: ${plans.unreadable}.`);
      }
    }
  }
  if (strays[0]) throw new UsageError(`${strays[0].file.content.name}: ${strays[0].reason}.`);
}
