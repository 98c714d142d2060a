import { BriefcaseFilled, BriefcaseRegular } from "@fluentui/react-icons/headless/svg/briefcase";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BriefcaseRegular,
  filled: BriefcaseFilled,
  meaning: "Stand for a job, a business or a work profile.",
  category: "people",
  keywords: ["briefcase", "job", "business", "career"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Briefcase", "BriefcaseBusiness"],
    "@mui/icons-material": ["Work", "BusinessCenter"],
    "@tabler/icons-react": ["IconBriefcase"],
  },
} satisfies IconDefinition;
