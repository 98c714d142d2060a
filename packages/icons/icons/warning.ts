import { WarningFilled, WarningRegular } from "@fluentui/react-icons/headless/svg/warning";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WarningRegular,
  filled: WarningFilled,
  meaning: "Point out a risk that does not stop the user; `error` reports a failure.",
  category: "status",
  keywords: ["caution", "alert", "triangle", "attention", "exclamation mark"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["TriangleAlert", "AlertTriangle", "TriangleExclamationPoint"],
    "@mui/icons-material": ["Warning", "WarningAmber", "ReportProblem"],
    "@tabler/icons-react": ["IconAlertTriangle"],
  },
} satisfies IconDefinition;
