import { searchIcons } from "#contract/catalog";
import { useEffect, useMemo, useRef, type ReactElement } from "react";
import { count } from "../shell/count.js";
import { UiIcon } from "../shell/ui-icon.js";
import { updateUrl } from "../shell/url-state.js";
import { CategoryList } from "./category-list.js";
import { DetailsCard } from "./details-card.js";
import { entryOf } from "./entry-of.js";
import type { GalleryState } from "./gallery-state.js";
import type { Group } from "./groups.js";
import { IconDetails } from "./icon-details.js";
import { IconTiles } from "./icon-tiles.js";
import { LookControls } from "./look-controls.js";
import { NoResults } from "./no-results.js";
import { NoSuchIcon } from "./no-such-icon.js";
import type { CopyHandler } from "./preview.js";
import type { Project } from "./project.js";

interface IconBrowserProps {
  state: GalleryState;
  groups: Group[];
  project: Project;
  onCopy: CopyHandler;
}

export function IconBrowser({ state, groups, project, onCopy }: IconBrowserProps): ReactElement {
  const { query, group, icon, unknownIcon, look } = state;
  const matches = useMemo(() => searchIcons(query), [query]);
  const shown = useMemo(() => matches.filter(group.has), [matches, group]);
  const chosen = entryOf(icon);
  const detailed = unknownIcon ? undefined : (chosen ?? shown[0]);
  const searchField = useRef<HTMLInputElement>(null);
  const focusSearch = (): void => searchField.current?.focus();
  const focusGrid = (): void =>
    document.querySelector<HTMLElement>('#icons [tabindex="0"]')?.focus();

  // The categories stay in view while the page scrolls, but another group starts at its first row.
  const lastGroup = useRef(group);
  useEffect(() => {
    if (lastGroup.current !== group && !icon) scrollTo(0, 0);
    lastGroup.current = group;
  }, [group, icon]);

  function closeDetails(): void {
    updateUrl({ icon: undefined });
    (document.getElementById(`icon-${icon}`) ?? searchField.current)?.focus();
  }

  return (
    <div className="browser">
      <div className="browser-controls" role="search">
        <label className="search-box">
          <UiIcon name="search" size={18} tone="subtle" />
          <input
            ref={searchField}
            className="field"
            type="search"
            aria-label="Search icons"
            placeholder="Search: trash, log out, credit card"
            autoComplete="off"
            spellCheck={false}
            maxLength={200}
            value={query}
            onChange={(event) => updateUrl({ q: event.target.value, icon: undefined }, "typing")}
            onKeyDown={(event) => {
              if (event.key !== "ArrowDown" || event.nativeEvent.isComposing) return;
              event.preventDefault();
              focusGrid();
            }}
          />
        </label>
        <LookControls look={look} />
      </div>

      <CategoryList groups={groups} matches={matches} current={group} />

      <div className="results">
        <p className="muted" role="status" aria-label="Results">
          {count(shown.length, group.noun)}
          {group.place}
          {query.trim() && ` for “${query.trim()}”`}
        </p>
        {shown.length > 0 ? (
          <IconTiles entries={shown} selected={detailed?.name} look={look} onLeave={focusSearch} />
        ) : (
          <NoResults elsewhere={matches.length} command={project.command} onLeave={focusSearch} />
        )}
      </div>

      {(detailed || unknownIcon) && (
        <DetailsCard
          title={detailed?.name ?? "No such icon"}
          onClose={chosen || unknownIcon ? closeDetails : undefined}
        >
          {detailed && <IconDetails entry={detailed} {...{ project, look, onCopy }} />}
          {unknownIcon && <NoSuchIcon asked={unknownIcon} />}
        </DetailsCard>
      )}
    </div>
  );
}
