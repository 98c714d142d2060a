import { HistoryFilled, HistoryRegular } from "@fluentui/react-icons/headless/svg/history";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: HistoryRegular,
  filled: HistoryFilled,
  meaning: "Look through earlier versions or past activity; `restore` brings one back.",
  category: "time",
  keywords: ["recent", "past", "versions", "revisions"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["History", "RotateCcwClock"],
    "@mui/icons-material": ["History"],
    "@tabler/icons-react": ["IconHistory"],
  },
} satisfies IconDefinition;
