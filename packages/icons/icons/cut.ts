import { CutFilled, CutRegular } from "@fluentui/react-icons/headless/svg/cut";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CutRegular,
  filled: CutFilled,
  meaning: "Move the selection to the clipboard and take it out of its place.",
  category: "actions",
  keywords: ["scissors", "clip", "snip"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Scissors"],
    "@mui/icons-material": ["ContentCut"],
    "@tabler/icons-react": ["IconCut", "IconScissors"],
  },
} satisfies IconDefinition;
