import { linkProps } from "@icon-contract/gallery/shell";
import type { ReactElement } from "react";
import type { Command, Screen, Status } from "../../server/screen-schema.js";
import { BackendIcon } from "./backend-icon.js";
import { inSection } from "./statuses.js";
import { viewParams } from "./views.js";

interface SidebarProps {
  screen: Screen;
  current: Command | undefined;
  statuses: Status[];
  onRun: (command: Command) => void;
}

export function Sidebar({ screen, current, statuses, onRun }: SidebarProps): ReactElement {
  return (
    <nav className="sidebar" aria-label="Sections">
      {screen.title && <p className="sidebar-title">{screen.title}</p>}
      <ul>
        {screen.navigation.map((item, index) => {
          const content = (
            <>
              <BackendIcon value={item.icon} size={20} variant="auto" />
              <bdi>{item.label}</bdi>
            </>
          );
          return item.action ? (
            <li key={index} className="sidebar-command">
              <button className="side-link" onClick={() => onRun(item)}>
                {content}
              </button>
            </li>
          ) : (
            <li key={index}>
              <a
                className="side-link"
                aria-current={item === current ? "true" : undefined}
                {...linkProps(viewParams(item, screen))}
              >
                {content}
                <span className="amount">{inSection(statuses, item.section).length}</span>
              </a>
            </li>
          );
        })}
      </ul>
    </nav>
  );
}
