import { BranchFilled, BranchRegular } from "@fluentui/react-icons/headless/svg/branch";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BranchRegular,
  filled: BranchFilled,
  meaning: "Stand for a line of work in version control; `fork` starts a separate copy.",
  category: "development",
  keywords: ["git", "version control", "checkout"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["GitBranch"],
    "@tabler/icons-react": ["IconGitBranch"],
  },
} satisfies IconDefinition;
