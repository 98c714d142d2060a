import { Icon } from "bench-icons";
import "bench-icons/picker.css";
import "bench-icons/styles.css";
import { FIRST_SCREEN } from "./first-screen.js";
import { timeCold } from "./timing.js";

// An app with a picker draws the chosen icons elsewhere, so it already has `<Icon>`.
window.Icon = Icon;

timeCold("[role=option]", FIRST_SCREEN, async () => {
  const { IconPicker } = await import("bench-icons/picker");
  return <IconPicker />;
});
