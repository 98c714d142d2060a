import { SiteHeader, Toast, type Notice } from "@icon-contract/gallery/shell";
import { Icon, parseIconName } from "demo-icons";
import { useEffect, useState, type ReactElement } from "react";
import type { Project } from "../../server/project-store.js";
import type { ProjectsResponse } from "../../server/projects-api.js";
import { SITE } from "../site.js";
import { IconDialog } from "./icon-dialog.js";
import { loadProjects, saveIcon } from "./projects-client.js";
import "./projects.css";

function ProjectRow({ project, onEdit }: { project: Project; onEdit: () => void }): ReactElement {
  const { title, icon } = project;
  return (
    <li>
      <span className="project-icon">
        {icon !== null && <Icon name={parseIconName(icon) ?? "unknown"} size="md" />}
      </span>
      <span className="project-text">
        <bdi>{title}</bdi> <code className="muted">"icon": {JSON.stringify(icon)}</code>
      </span>
      <button className="button" aria-label={`Change icon of ${title}`} onClick={onEdit}>
        Change icon
      </button>
    </li>
  );
}

export function ProjectsPage(): ReactElement {
  const [response, setResponse] = useState<ProjectsResponse>();
  const [edited, setEdited] = useState<Project>();
  const [notice, setNotice] = useState<Notice>();
  useEffect(() => void loadProjects().then(setResponse), []);

  async function save({ id }: Project, icon: string | null): Promise<string | undefined> {
    const answer = await saveIcon(id, icon);
    if ("error" in answer) return answer.error;
    setResponse(answer);
    setNotice({ text: `The server stored ${JSON.stringify(icon)}. It stays after a reload.` });
    return undefined;
  }

  return (
    <>
      <SiteHeader {...SITE} />
      <main id="main" className="projects" aria-busy={!response}>
        <div>
          <h1>Projects</h1>
          <p className="muted">
            Pick an icon for a project. The server checks the name against the schema of the subset{" "}
            <code>project</code>, and stores it as a string.
          </p>
        </div>
        {response && "error" in response && (
          <p className="alert" data-tone="danger" role="alert">
            {response.error}
          </p>
        )}
        {response && "projects" in response && (
          <>
            <ul className="card">
              {response.projects.map((project) => (
                <ProjectRow key={project.id} project={project} onEdit={() => setEdited(project)} />
              ))}
            </ul>
            {edited && (
              <IconDialog
                key={edited.id}
                project={edited}
                version={response.contractVersion}
                onSave={(icon) => save(edited, icon)}
                onClose={() => setEdited(undefined)}
              />
            )}
          </>
        )}
      </main>
      <Toast notice={notice} onChange={setNotice} />
    </>
  );
}
