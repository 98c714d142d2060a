import { MergeFilled, MergeRegular } from "@fluentui/react-icons/headless/svg/merge";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MergeRegular,
  filled: MergeFilled,
  meaning: "Combine two branches, records or paths into one.",
  category: "development",
  keywords: ["git", "join", "combine", "pull request"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["BranchRequest", "ArrowJoin"],
    "lucide-react": ["GitMerge", "Merge", "GitPullRequest"],
    "@mui/icons-material": ["Merge", "CallMerge", "MergeType"],
    "@tabler/icons-react": ["IconGitMerge", "IconGitPullRequest"],
  },
} satisfies IconDefinition;
