import { Icon, type IconName } from "#contract";
import type { CatalogEntry } from "#contract/catalog";
import { IconGrid } from "#contract/picker";
import { useMemo, type ReactElement } from "react";
import { updateUrl } from "../shell/url-state.js";
import { entryOf } from "./entry-of.js";
import type { Look } from "./gallery-state.js";

/** Up to this many tiles are all in the page, so that the browser's Find and printing see them. */
const MOST_AT_ONCE = 500;

interface IconTilesProps {
  entries: CatalogEntry[];
  selected: IconName | undefined;
  look: Look;
  onLeave: () => void;
}

function markOf(entry: CatalogEntry | undefined): string | undefined {
  if (entry?.deprecated !== undefined) return "Deprecated";
  return entry?.draft ? "Draft" : undefined;
}

/** The picker's grid, in which the arrow keys move the selection as well as the focus. */
export function IconTiles({ entries, selected, look, onLeave }: IconTilesProps): ReactElement {
  const groups = useMemo(() => [{ names: entries.map(({ name }) => name) }], [entries]);
  return (
    <IconGrid
      id="icons"
      aria-label="Icons"
      data-size={look.size}
      groups={groups}
      windowed={entries.length > MOST_AT_ONCE}
      selected={selected}
      onChoose={(icon) => updateUrl({ icon })}
      onMove={(icon) => updateUrl({ icon }, "arrows")}
      onLeave={onLeave}
      option={(name) => ({
        id: `icon-${name}`,
        className: "ic-grid-option tile",
        "data-mark": markOf(entryOf(name)),
        children: (
          <>
            <Icon name={name} {...look} />
            <span>{name}</span>
          </>
        ),
      })}
    />
  );
}
