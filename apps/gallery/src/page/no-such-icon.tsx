import { searchIcons } from "#contract/catalog";
import type { ReactElement } from "react";
import { shorten } from "../shell/shorten.js";
import { IconLink } from "./icon-link.js";

const MOST_SUGGESTIONS = 3;

export function NoSuchIcon({ asked }: { asked: string }): ReactElement {
  const near = searchIcons(shorten(asked)).slice(0, MOST_SUGGESTIONS);
  return (
    <>
      <p>
        The contract has no name <code className="chip">{shorten(asked)}</code>.
        {near.length > 0 && " These come closest:"}
      </p>
      {near.map(({ name }) => (
        <IconLink key={name} name={name} />
      ))}
    </>
  );
}
