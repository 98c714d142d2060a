import { OpenFilled, OpenRegular } from "@fluentui/react-icons/headless/svg/open";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: OpenRegular,
  filled: OpenFilled,
  meaning: "Open an item in a new tab or in another app.",
  category: "navigation",
  keywords: ["launch", "new tab", "external link", "pop out"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["OpenFolder"],
    "lucide-react": [
      "ExternalLink",
      "SquareArrowOutUpRight",
      "ArrowUpRightFromSquare",
      "SquareArrowUpRightExit",
    ],
    "@mui/icons-material": ["OpenInNew", "Launch"],
    "@tabler/icons-react": ["IconExternalLink"],
  },
} satisfies IconDefinition;
