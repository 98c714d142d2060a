import {
  CheckmarkCircleFilled,
  CheckmarkCircleRegular,
} from "@fluentui/react-icons/headless/svg/checkmark-circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CheckmarkCircleRegular,
  filled: CheckmarkCircleFilled,
  meaning: "Report that something finished or is in good order; `check` marks a selection.",
  category: "status",
  keywords: ["done", "complete", "passed", "valid", "tick"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CheckmarkStarburst"],
    "lucide-react": [
      "CircleCheck",
      "CheckCircle2",
      "CircleCheckBig",
      "CheckCircle",
      "BadgeCheck",
      "Verified",
    ],
    "@mui/icons-material": ["CheckCircle", "CheckCircleOutlined", "TaskAlt"],
    "@tabler/icons-react": ["IconCircleCheck"],
  },
} satisfies IconDefinition;
