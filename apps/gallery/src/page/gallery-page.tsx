import { iconNames } from "#contract";
import { useState, type ReactElement } from "react";
import { copyText } from "../shell/copy-text.js";
import { count } from "../shell/count.js";
import { SiteHeader, type Site } from "../shell/site-header.js";
import { Toast, type Notice } from "../shell/toast.js";
import { UiIcon } from "../shell/ui-icon.js";
import { linkProps, useUrlParams } from "../shell/url-state.js";
import { readGalleryState } from "./gallery-state.js";
import "./gallery.css";
import { DRAFT_COUNT } from "./groups.js";
import { IconBrowser } from "./icon-browser.js";
import { JsonChecker } from "./json-checker.js";
import type { Project } from "./project.js";

interface GalleryPageProps {
  site: Site;
  project: Project;
}

export function GalleryPage({ site, project }: GalleryPageProps): ReactElement {
  const state = readGalleryState(useUrlParams());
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
              {DRAFT_COUNT > 0 && `, including ${count(DRAFT_COUNT, "draft")}`}. Choose by meaning,
              not by picture.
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
            project={project}
            onCopy={(text, description) => void copyText(text, description).then(setNotice)}
          />
        )}
        {/* Hidden rather than unmounted, so that pasted text survives a look at an icon. */}
        <div hidden={isBrowsing}>
          <JsonChecker everyString={state.everyString} />
        </div>
      </main>
      <Toast notice={notice} onChange={setNotice} />
    </>
  );
}
