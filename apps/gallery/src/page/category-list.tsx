import type { CatalogEntry, IconCategory } from "#contract/catalog";
import type { ReactElement } from "react";
import { linkProps } from "../shell/url-state.js";
import { DRAFT_COUNT, isDraft, USED_CATEGORIES } from "./groups.js";

interface GroupLinkProps {
  category?: IconCategory;
  drafts?: "only";
  isCurrent: boolean;
  amount: number;
}

function GroupLink({ category, drafts, isCurrent, amount }: GroupLinkProps): ReactElement {
  return (
    <li>
      <a
        className="side-link"
        aria-current={isCurrent || undefined}
        {...linkProps({ category, drafts, icon: undefined })}
      >
        {category ?? (drafts ? "drafts" : "all")} <span className="amount">{amount}</span>
      </a>
    </li>
  );
}

interface CategoryListProps {
  matches: CatalogEntry[];
  current: IconCategory | undefined;
  draftsOnly: boolean;
}

export function CategoryList({ matches, current, draftsOnly }: CategoryListProps): ReactElement {
  return (
    <nav className="categories" aria-label="Categories">
      <a className="skip-link button" href="#icons">
        Skip to the icons
      </a>
      <ul>
        <GroupLink isCurrent={!current && !draftsOnly} amount={matches.length} />
        {DRAFT_COUNT > 0 && (
          <GroupLink drafts="only" isCurrent={draftsOnly} amount={matches.filter(isDraft).length} />
        )}
        {USED_CATEGORIES.map((category) => (
          <GroupLink
            key={category}
            category={category}
            isCurrent={category === current}
            amount={matches.filter((entry) => entry.category === category).length}
          />
        ))}
      </ul>
    </nav>
  );
}
