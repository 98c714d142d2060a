import { Icon, type IconName } from "#contract";
import type { ReactElement } from "react";
import { linkProps } from "../shell/url-state.js";
import { NO_GROUP } from "./groups.js";

/** Opens an icon's details, from any view. */
export function IconLink({ name }: { name: IconName }): ReactElement {
  return (
    <a
      className="with-icon icon-link"
      {...linkProps({ ...NO_GROUP, icon: name, view: undefined, q: undefined })}
    >
      <Icon name={name} size={20} />
      {name}
    </a>
  );
}
