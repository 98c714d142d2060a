import { DismissFilled, DismissRegular } from "@fluentui/react-icons/headless/svg/dismiss";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DismissRegular,
  filled: DismissFilled,
  meaning: "Close a dialog, panel, tab or message; use `cancel` to abandon work in progress.",
  category: "actions",
  keywords: ["x", "cross", "dismiss", "exit"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DismissSquare"],
    "lucide-react": ["X"],
    "@mui/icons-material": ["Close", "Clear"],
    "@tabler/icons-react": ["IconX"],
  },
} satisfies IconDefinition;
