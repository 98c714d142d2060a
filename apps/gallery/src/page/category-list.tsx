import type { CatalogEntry } from "#contract/catalog";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { UiIcon } from "../shell/ui-icon.js";
import { linkProps } from "../shell/url-state.js";
import { NO_GROUP, type Group } from "./groups.js";

interface CategoryListProps {
  groups: Group[];
  matches: CatalogEntry[];
  current: Group;
}

function middleOf(element: Element): number {
  const { x, width } = element.getBoundingClientRect();
  return x + width / 2;
}

/** A column on a wide screen. On a narrow one it is a strip, which a button unfolds. */
export function CategoryList({ groups, matches, current }: CategoryListProps): ReactElement {
  const [isUnfolded, setUnfolded] = useState(false);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    // Not `scrollIntoView`, which would move the page as well as the strip.
    const strip = list.current;
    const link = strip?.querySelector("[aria-current]");
    if (strip && link) strip.scrollBy(middleOf(link) - middleOf(strip), 0);
  }, [current, isUnfolded]);

  return (
    <nav className="categories" aria-label="Categories">
      <a className="skip-link button" href="#icons">
        Skip to the icons
      </a>
      <ul ref={list} onClick={() => setUnfolded(false)}>
        {groups.map((group) => {
          const { kind, label, param, has } = group;
          const chosen = param && { [param[0]]: param[1] };
          return (
            <li key={kind + label} data-kind={kind}>
              <a
                className="side-link"
                aria-current={group === current || undefined}
                {...linkProps({ ...NO_GROUP, ...chosen, icon: undefined })}
              >
                {kind === "subset" ? `Subset: ${label}` : label}{" "}
                <span className="amount">{matches.filter(has).length}</span>
              </a>
            </li>
          );
        })}
      </ul>
      {groups.length > 2 && (
        <button
          className="button more"
          aria-label="More categories"
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
        >
          More
          <UiIcon name="chevron-down" size={14} />
        </button>
      )}
    </nav>
  );
}
