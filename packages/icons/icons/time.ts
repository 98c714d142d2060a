import { ClockFilled, ClockRegular } from "@fluentui/react-icons/headless/svg/clock";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ClockRegular,
  filled: ClockFilled,
  meaning: "Show a time of day or pick one; `timer` measures a duration.",
  category: "time",
  keywords: ["clock", "hour", "when", "recent"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Clock"],
    "@mui/icons-material": ["AccessTime", "Schedule", "WatchLater"],
    "@tabler/icons-react": ["IconClock"],
  },
} satisfies IconDefinition;
