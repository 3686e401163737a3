import type { StudioFiles } from "../host.js";
import { Turns } from "../turns.js";
import { ownPath, readStored, writeStored } from "./json-file.js";
import type { StoredProject, StoredRun, StoredText } from "./model.js";
import { type ChoiceOfVersion1, projectOfVersion1 } from "./version-1.js";

export const PROJECT_PATH = ownPath("project.json");
export const PROJECT_VERSION = 2;

async function readProject(files: StudioFiles): Promise<StoredProject> {
  const stored = await readStored(files, PROJECT_PATH, PROJECT_VERSION);
  if (stored?.version === PROJECT_VERSION) return stored.content as StoredProject;
  return projectOfVersion1(files, stored?.content as ChoiceOfVersion1 | undefined);
}

/** The texts with their runs. `content` is only ever what is stored. */
export class ProjectFile {
  private readonly turns = new Turns();

  private constructor(
    private readonly files: StudioFiles,
    public content: StoredProject,
  ) {}

  static async open(files: StudioFiles): Promise<ProjectFile> {
    return new ProjectFile(files, await readProject(files));
  }

  text(id: string): StoredText | undefined {
    return this.content.texts.find((text) => text.id === id);
  }

  /** Starts from the file as it is now, so that what a second studio has added stays. */
  change(edit: (project: StoredProject) => void): Promise<void> {
    return this.turns.take(async () => {
      const stored = await readStored(this.files, PROJECT_PATH, PROJECT_VERSION);
      const project = (
        stored?.version === PROJECT_VERSION ? stored.content : structuredClone(this.content)
      ) as StoredProject;
      edit(project);
      await writeStored(this.files, PROJECT_PATH, project, PROJECT_VERSION);
      this.content = project;
    });
  }

  changeText(id: string, edit: (text: StoredText) => void): Promise<void> {
    return this.change(({ texts }) => texts.filter((text) => text.id === id).forEach(edit));
  }

  changeRun(folder: string, changed: Partial<StoredRun>): Promise<void> {
    return this.change(({ texts }) => {
      for (const run of texts.flatMap(({ runs }) => runs))
        if (run.folder === folder) Object.assign(run, changed);
    });
  }
}
