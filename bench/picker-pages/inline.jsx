import { timeMenu } from "./menu.jsx";
import outlines from "./outlines.json";

timeMenu({
  icon: (name) => (
    <svg viewBox="0 0 20 20" width={20} height={20} fill="currentColor" aria-hidden>
      <path d={outlines[name]} />
    </svg>
  ),
});
