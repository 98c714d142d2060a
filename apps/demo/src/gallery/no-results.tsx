import { Icon } from "@icon-contract/icons";
import { searchIcons } from "@icon-contract/icons/catalog";
import type { ReactElement } from "react";
import { count } from "../shell/count.js";
import { linkProps } from "../shell/url-state.js";

const MAX_SUGGESTIONS = 5;

interface NoResultsProps {
  query: string;
  /** How many icons match outside the chosen category. */
  elsewhere: number;
}

export function NoResults({ query, elsewhere }: NoResultsProps): ReactElement {
  const words = [...new Set(query.trim().split(/\s+/))]
    .filter((word) => searchIcons(word).length > 0)
    .slice(0, MAX_SUGGESTIONS);

  return (
    <div className="card empty">
      <Icon name="search" size="lg" />
      {elsewhere > 0 ? (
        <a className="button" {...linkProps({ category: undefined })}>
          Show {count(elsewhere, "match", "matches")} in other categories
        </a>
      ) : (
        <>
          <p>Try fewer words, or say what the icon should mean.</p>
          <div className="with-icon">
            {words.map((word) => (
              <a key={word} className="button" {...linkProps({ q: word, category: undefined })}>
                <bdi>Only “{word}”</bdi>
              </a>
            ))}
            <a className="button" {...linkProps({ q: undefined })}>
              Clear the search
            </a>
          </div>
        </>
      )}
    </div>
  );
}
