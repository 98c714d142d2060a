import { BugFilled, BugRegular } from "@fluentui/react-icons/headless/svg/bug";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BugRegular,
  filled: BugFilled,
  meaning: "Report a defect or start debugging.",
  category: "development",
  keywords: ["defect", "issue", "debug", "insect"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Bug"],
    "@mui/icons-material": ["BugReport"],
    "@tabler/icons-react": ["IconBug"],
  },
} satisfies IconDefinition;
