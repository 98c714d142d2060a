import {
  DismissCircleFilled,
  DismissCircleRegular,
} from "@fluentui/react-icons/headless/svg/dismiss-circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DismissCircleRegular,
  filled: DismissCircleFilled,
  meaning: "Abandon an operation, or mark one as canceled or rejected; `error` reports a fault.",
  category: "actions",
  keywords: ["x", "abort", "reject", "failed", "clear"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CircleX", "XCircle", "OctagonX", "XOctagon"],
    "@mui/icons-material": ["Cancel", "HighlightOff"],
    "@tabler/icons-react": ["IconCircleX"],
  },
} satisfies IconDefinition;
