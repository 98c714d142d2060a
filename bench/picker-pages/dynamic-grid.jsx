import { DynamicIcon, iconNames } from "lucide-react/dynamic";
import { COLUMNS, FIRST_SCREEN, HEIGHT, ROW_HEIGHT } from "./first-screen.js";
import { timeCold } from "./timing.js";

// The first screen of a windowed grid, with no rows beyond it, no search and no keyboard.
timeCold("[role=option]", FIRST_SCREEN, () => (
  <div role="listbox" style={{ height: HEIGHT, width: 340, overflow: "auto" }}>
    <div style={{ display: "grid", grid: `auto-flow ${ROW_HEIGHT}px / repeat(${COLUMNS}, 1fr)` }}>
      {iconNames.slice(0, FIRST_SCREEN).map((name) => (
        <button key={name} role="option" aria-label={name}>
          <DynamicIcon name={name} size={24} />
        </button>
      ))}
    </div>
  </div>
));
