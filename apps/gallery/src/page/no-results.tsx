import { iconCatalog } from "#contract/catalog";
import type { ReactElement } from "react";
import { count } from "../shell/count.js";
import { UiIcon } from "../shell/ui-icon.js";
import { linkProps } from "../shell/url-state.js";
import { NO_GROUP } from "./groups.js";

interface NoResultsProps {
  /** How many icons match outside the chosen category. */
  elsewhere: number;
  command: string;
  /** Called when a link takes this card away, and with it the focus. */
  onLeave: () => void;
}

export function NoResults({ elsewhere, command, onLeave }: NoResultsProps): ReactElement {
  const add = <code className="chip">{command} add</code>;
  if (iconCatalog.length === 0) {
    return (
      <div className="card empty">
        <p>This contract has no names yet. {add} adds one.</p>
      </div>
    );
  }
  return (
    <div className="card empty">
      <UiIcon name="search" size="lg" />
      {elsewhere > 0 ? (
        <a className="button" onClickCapture={onLeave} {...linkProps(NO_GROUP)}>
          Show {count(elsewhere, "match", "matches")} in other categories
        </a>
      ) : (
        <>
          <p>
            Try another word for what the icon should mean. If the contract has no name for it,{" "}
            {add} adds one.
          </p>
          <a className="button" onClickCapture={onLeave} {...linkProps({ q: undefined })}>
            Clear the search
          </a>
        </>
      )}
    </div>
  );
}
