import { iconCategories, type CatalogEntry, type IconCategory } from "@icon-contract/icons/catalog";
import type { ReactElement } from "react";
import { linkProps } from "../shell/url-state.js";

interface CategoryListProps {
  matches: CatalogEntry[];
  current: IconCategory | undefined;
}

export function CategoryList({ matches, current }: CategoryListProps): ReactElement {
  return (
    <nav className="categories" aria-label="Categories">
      <a className="skip-link button" href="#icons">
        Skip to the icons
      </a>
      <ul>
        {[undefined, ...iconCategories].map((category) => (
          <li key={category ?? "all"}>
            <a
              className="side-link"
              aria-current={category === current || undefined}
              {...linkProps({ category, icon: undefined })}
            >
              {category ?? "all"}{" "}
              <span className="amount">
                {matches.filter((entry) => !category || entry.category === category).length}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
