import { HourglassFilled, HourglassRegular } from "@fluentui/react-icons/headless/svg/hourglass";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: HourglassRegular,
  filled: HourglassFilled,
  meaning: "Show that something waits for its turn or for a decision; `loading` is under way.",
  category: "status",
  keywords: ["hourglass", "waiting", "queued", "on hold"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["HourglassHalf", "HourglassOneQuarter", "HourglassThreeQuarter"],
    "lucide-react": ["Hourglass"],
    "@mui/icons-material": ["HourglassEmpty", "HourglassTop", "HourglassBottom", "Pending"],
    "@tabler/icons-react": ["IconHourglass"],
  },
} satisfies IconDefinition;
