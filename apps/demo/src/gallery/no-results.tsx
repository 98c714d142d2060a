import { Icon } from "@icon-contract/icons";
import type { ReactElement } from "react";
import { count } from "../shell/count.js";
import { linkProps } from "../shell/url-state.js";

interface NoResultsProps {
  /** How many icons match outside the chosen category. */
  elsewhere: number;
}

export function NoResults({ elsewhere }: NoResultsProps): ReactElement {
  return (
    <div className="card empty">
      <Icon name="search" size="lg" />
      {elsewhere > 0 ? (
        <a className="button" {...linkProps({ category: undefined })}>
          Show {count(elsewhere, "match", "matches")} in other categories
        </a>
      ) : (
        <>
          <p>
            Try another word for what the icon should mean. If the contract has no name for it,{" "}
            <code className="chip">pnpm icons add</code> adds one.
          </p>
          <a className="button" {...linkProps({ q: undefined })}>
            Clear the search
          </a>
        </>
      )}
    </div>
  );
}
