import {
  ErrorCircleFilled,
  ErrorCircleRegular,
} from "@fluentui/react-icons/headless/svg/error-circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ErrorCircleRegular,
  filled: ErrorCircleFilled,
  meaning: "Report that something failed or is invalid and needs fixing.",
  category: "status",
  keywords: ["failure", "problem", "invalid", "danger", "alert", "exclamation mark"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": [
      "CircleAlert",
      "AlertCircle",
      "CircleExclamationPoint",
      "OctagonAlert",
      "AlertOctagon",
      "OctagonExclamationPoint",
    ],
    "@mui/icons-material": ["Error", "ErrorOutlined"],
    "@tabler/icons-react": ["IconAlertCircle", "IconExclamationCircle"],
  },
} satisfies IconDefinition;
