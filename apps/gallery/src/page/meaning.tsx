import { parseIconName } from "#contract";
import type { ReactElement } from "react";
import { linkProps } from "../shell/url-state.js";

/** A meaning points to a neighbouring name in backticks, which becomes a link to that icon. */
export function Meaning({ text }: { text: string }): ReactElement {
  return (
    <p>
      {text.split(/`([^`]+)`/).map((part, index) => {
        const name = index % 2 === 1 && parseIconName(part);
        if (!name) return part;
        return (
          <a key={index} {...linkProps({ icon: name })}>
            {part}
          </a>
        );
      })}
    </p>
  );
}
