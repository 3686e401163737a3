import type { ProjectState } from "../../protocol.js";
import { WORDING } from "../../wording.js";
import { isChoosing, shownScreen } from "../store.js";
import { Icon } from "./icon.js";

const ICON = document.querySelector<HTMLLinkElement>("link[rel=icon]")?.href;

function ProjectButton({ project: { language, texts } }: { project: ProjectState }) {
  return (
    <button
      type="button"
      class="project"
      title={WORDING.changeProject}
      onClick={() => (isChoosing.value = true)}
    >
      <strong>{language.name}</strong>
      <bdi class="faint">{WORDING.moreTexts(texts[0]!, texts.length - 1)}</bdi>
      <Icon name="down" />
    </button>
  );
}

export function TopBar({ project }: { project?: ProjectState }) {
  const [name, kind] = WORDING.brand;
  return (
    <header class="top-bar">
      <div class="top-bar-row">
        <p class="brand">
          <img src={ICON} alt="" /> {name} <span class="faint">{kind}</span>
        </p>
        {project && (
          <nav aria-label={WORDING.navigation}>
            {Object.entries(WORDING.screens).map(([screen, title]) => (
              <a
                key={screen}
                href={`#${screen}`}
                aria-current={screen === shownScreen.value ? "page" : undefined}
              >
                {title}
              </a>
            ))}
          </nav>
        )}
        {project && <ProjectButton project={project} />}
      </div>
    </header>
  );
}
