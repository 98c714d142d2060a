import { FlagFilled, FlagRegular } from "@fluentui/react-icons/headless/svg/flag";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FlagRegular,
  filled: FlagFilled,
  meaning: "Mark an item for follow-up or report it to a moderator.",
  category: "actions",
  keywords: ["report", "follow up", "milestone", "marker"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Flag"],
    "@mui/icons-material": ["Flag", "OutlinedFlag"],
    "@tabler/icons-react": ["IconFlag"],
  },
} satisfies IconDefinition;
