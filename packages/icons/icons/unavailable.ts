import { CircleOffFilled, CircleOffRegular } from "@fluentui/react-icons/headless/svg/circle-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CircleOffRegular,
  filled: CircleOffFilled,
  meaning:
    "Show that something is switched off or does not apply; `blocked` means that it is forbidden.",
  category: "status",
  keywords: ["disabled", "none", "inactive", "skipped"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CircleOff", "CircleSlash"],
    "@mui/icons-material": ["HideSource"],
    "@tabler/icons-react": ["IconCircleOff"],
  },
} satisfies IconDefinition;
