import {
  HourglassHalfFilled,
  HourglassHalfRegular,
} from "@fluentui/react-icons/headless/svg/hourglass-half";
import type { IconDefinition } from "../compiler/icon-definition.js";

export default {
  regular: HourglassHalfRegular,
  filled: HourglassHalfFilled,
  meaning: "Show that something waits for its turn or for a decision; `loading` is under way.",
  category: "status",
  keywords: ["hourglass", "waiting", "queued", "on hold"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Hourglass", "HourglassOneQuarter", "HourglassThreeQuarter"],
    "lucide-react": ["Hourglass"],
    "@mui/icons-material": ["HourglassEmpty", "HourglassTop", "HourglassBottom", "Pending"],
    "@tabler/icons-react": ["IconHourglass"],
  },
} satisfies IconDefinition;
