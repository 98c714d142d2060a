import { iconCatalog, searchIcons } from "#contract/catalog";
import { useMemo, type ReactElement } from "react";
import { count } from "../shell/count.js";
import { UiIcon } from "../shell/ui-icon.js";
import { updateUrl } from "../shell/url-state.js";
import { CategoryList } from "./category-list.js";
import type { GalleryState } from "./gallery-state.js";
import { isDraft } from "./groups.js";
import { IconDetails, type CopyHandler } from "./icon-details.js";
import { IconGrid } from "./icon-grid.js";
import { LookControls } from "./look-controls.js";
import { NoResults } from "./no-results.js";
import type { Project } from "./project.js";

interface IconBrowserProps {
  state: GalleryState;
  project: Project;
  onCopy: CopyHandler;
}

export function IconBrowser({ state, project, onCopy }: IconBrowserProps): ReactElement {
  const { query, category, draftsOnly, icon, look } = state;
  const matches = useMemo(() => searchIcons(query), [query]);
  const shown = matches.filter(
    (entry) => (!category || entry.category === category) && (!draftsOnly || isDraft(entry)),
  );
  const chosen = iconCatalog.find((entry) => entry.name === icon);
  const detailed = chosen ?? shown[0];

  function closeDetails(): void {
    updateUrl({ icon: undefined });
    document.getElementById(`icon-${icon}`)?.focus();
  }

  return (
    <div
      className="browser"
      onKeyDown={(event) => {
        if (event.key === "Escape" && chosen) closeDetails();
      }}
    >
      <div className="browser-controls" role="search">
        <label className="search-box">
          <UiIcon name="search" size={18} tone="subtle" />
          <input
            className="field"
            type="search"
            aria-label="Search icons"
            placeholder="Search: trash, log out, credit card"
            autoComplete="off"
            spellCheck={false}
            maxLength={200}
            value={query}
            onChange={(event) => updateUrl({ q: event.target.value, icon: undefined }, "typing")}
          />
        </label>
        <LookControls look={look} />
      </div>

      <CategoryList matches={matches} current={category} draftsOnly={draftsOnly} />

      <div className="results">
        <p className="muted" role="status" aria-label="Results">
          {count(shown.length, draftsOnly ? "draft" : "icon")}
          {category && ` in ${category}`}
          {query.trim() && ` for “${query.trim()}”`}
        </p>
        {shown.length > 0 ? (
          <IconGrid entries={shown} selected={detailed?.name} look={look} />
        ) : (
          <NoResults elsewhere={matches.length} command={project.command} />
        )}
      </div>

      {detailed && (
        <IconDetails
          entry={detailed}
          packageName={project.name}
          look={look}
          onCopy={onCopy}
          onClose={chosen && closeDetails}
        />
      )}
    </div>
  );
}
