import { iconNames } from "#contract";
import { iconCatalog } from "#contract/catalog";
import "#contract/picker.css";
import { useMemo, useState, type ReactElement } from "react";
import { copyText } from "../shell/copy-text.js";
import { count } from "../shell/count.js";
import { SiteHeader, type Site } from "../shell/site-header.js";
import { Toast, type Notice } from "../shell/toast.js";
import { UiIcon } from "../shell/ui-icon.js";
import { linkProps, useUrlParams } from "../shell/url-state.js";
import { readGalleryState } from "./gallery-state.js";
import "./gallery.css";
import { DRAFT_COUNT, listGroups } from "./groups.js";
import { IconBrowser } from "./icon-browser.js";
import { JsonChecker } from "./json-checker.js";
import type { Project } from "./project.js";

interface GalleryPageProps {
  site: Site;
  project: Project;
}

const HAS_MEANINGS = iconCatalog.some(({ picture }) => picture === undefined);

function describeCanvas({ grid, size, stroke }: NonNullable<Project["canvas"]>): string {
  const lines = stroke?.width ? ` with lines ${stroke.width} wide` : "";
  const shown = typeof size === "number" ? `, and shown at ${size} px by default` : "";
  return `Drawn on a grid of ${grid} by ${grid}${lines}${shown}.`;
}

export function GalleryPage({ site, project }: GalleryPageProps): ReactElement {
  const groups = useMemo(() => listGroups(project), [project]);
  const state = readGalleryState(useUrlParams(), groups);
  const [notice, setNotice] = useState<Notice>();
  const isBrowsing = state.view === "browse";

  return (
    <>
      <SiteHeader {...site} />
      <main id="main" className="gallery">
        <div className="gallery-head">
          <div>
            <h1>Icon gallery</h1>
            <p className="muted">
              {count(iconNames.length, "name")}
              {DRAFT_COUNT > 0 && `, including ${count(DRAFT_COUNT, "draft")}`}.
              {HAS_MEANINGS && " Choose by meaning, not by picture."}
              {project.canvas && ` ${describeCanvas(project.canvas)}`}
            </p>
          </div>
          <nav className="segmented" aria-label="Gallery views">
            <a aria-current={isBrowsing || undefined} {...linkProps({ view: undefined })}>
              <UiIcon name="grid" size="sm" />
              Browse
            </a>
            <a aria-current={!isBrowsing || undefined} {...linkProps({ view: "check" })}>
              <UiIcon name="json" size="sm" />
              Check JSON
            </a>
          </nav>
        </div>
        {isBrowsing && (
          <IconBrowser
            state={state}
            groups={groups}
            project={project}
            onCopy={(text, description) => void copyText(text, description).then(setNotice)}
          />
        )}
        {/* Hidden rather than unmounted, so that pasted text survives a look at an icon. */}
        <div hidden={isBrowsing}>
          <JsonChecker state={state} groups={groups} />
        </div>
      </main>
      <Toast notice={notice} onChange={setNotice} />
    </>
  );
}
