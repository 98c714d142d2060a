import { ImportantFilled, ImportantRegular } from "@fluentui/react-icons/headless/svg/important";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ImportantRegular,
  filled: ImportantFilled,
  meaning: "Mark an item as high priority without implying a fault.",
  category: "status",
  keywords: ["priority", "urgent", "exclamation"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AlertUrgent"],
    "lucide-react": ["ExclamationMark"],
    "@mui/icons-material": ["PriorityHigh"],
    "@tabler/icons-react": ["IconExclamationMark"],
  },
} satisfies IconDefinition;
