// Files and folders can be dropped on any screen.
import { signal } from "@preact/signals";
import { PROJECT_MARK } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { uploadFile } from "../api.js";
import { showSentences } from "../sentences/filter.js";
import { actionProblem, attempt, isChoosing, shownScreen, studioState } from "../store.js";
import { putExampleAway } from "./example.js";

/** What systems and programs leave in a folder beside the user's files. */
const LITTER = /^[.~]|^(?:thumbs\.db|desktop\.ini|__MACOSX)$/i;
const SHEET = /\.(?:csv|tsv|xlsx|ods)$/i;
const MOST_FILES = 2000;

export const isDraggedOver = signal(false);
/** The name of the file that is on its way to the engine. */
export const beingCopied = signal<string>();
/** Grows with each review sheet that is dropped. */
export const sheetsDropped = signal(0);

export async function openProject(file: File): Promise<void> {
  beingCopied.value = file.name;
  const isOpen = await attempt(() => uploadFile(file, { as: "project" }));
  beingCopied.value = undefined;
  if (!isOpen) return;
  isChoosing.value = false;
  showSentences("kept");
}

/** A zip begins with the name of its first member. */
const isProject = (file: File) =>
  file
    .slice(0, 100)
    .text()
    .then(
      (start) => start.startsWith("PK") && start.includes(PROJECT_MARK),
      () => false,
    );

/** A file that fails costs no other. */
export async function addFiles(given: File[]): Promise<void> {
  if (given.length === 1 && (await isProject(given[0]!))) return openProject(given[0]!);
  const { project } = studioState.value!;
  const files = given.filter(({ name }) => given.length === 1 || !LITTER.test(name));
  const isReviewing = !isChoosing.value && shownScreen.value === "review";
  // Beside the sample, any sheet is a filled one. Elsewhere it may well be a list of sentences.
  const isFilled = ({ name }: File) =>
    SHEET.test(name) && (document.querySelector(".sample-review") ?? /review/i.test(name));
  const run = isReviewing && files.every(isFilled) ? project?.run?.folder : undefined;
  if (!run) isChoosing.value = true;
  const problems = files.length > MOST_FILES ? [WORDING.setup.tooMany(MOST_FILES)] : [];
  for (const file of problems.length > 0 ? [] : files) {
    beingCopied.value = file.name;
    const isAdded = await attempt(async () => {
      if (!run) await putExampleAway();
      await uploadFile(file, run ? { as: "sheet", run } : { as: "text" });
    });
    if (!isAdded && actionProblem.value) problems.push(actionProblem.value);
    if (isAdded && run) sheetsDropped.value++;
  }
  beingCopied.value = undefined;
  actionProblem.value = problems.slice(0, 3).join("\n") || undefined;
}

async function addFilesIn(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (files.length > MOST_FILES) return;
  if (entry.isFile) {
    files.push(await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  const entries: FileSystemEntry[] = [];
  for (let some = await next(); some.length > 0; some = await next()) entries.push(...some);
  for (const inner of entries.sort((a, b) => (a.name < b.name ? -1 : 1)))
    if (!LITTER.test(inner.name)) await addFilesIn(inner, files);
}

async function takeDrop({ items }: DataTransfer): Promise<void> {
  // The items are gone once the event is over.
  const dropped = [...items].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const files: File[] = [];
  for (const one of dropped) {
    if (one instanceof File) files.push(one);
    else if (one) await addFilesIn(one, files);
  }
  if (files.length === 0) throw new Error(WORDING.setup.emptyFolder);
  await addFiles(files);
}

export function acceptDrops(): void {
  const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if ((isDraggedOver.value = hasFiles(event))) event.preventDefault();
  });
  addEventListener("dragleave", ({ relatedTarget }) => (isDraggedOver.value &&= relatedTarget !== null));
  // Before the editor of the rule file, which would take the file's text in.
  const onDrop = (event: DragEvent) => {
    isDraggedOver.value = false;
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    if (studioState.value)
      takeDrop(event.dataTransfer!).catch((error: Error) => (actionProblem.value = error.message));
  };
  addEventListener("drop", onDrop, { capture: true });
}
