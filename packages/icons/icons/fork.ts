import {
  BranchForkFilled,
  BranchForkRegular,
} from "@fluentui/react-icons/headless/svg/branch-fork";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BranchForkRegular,
  filled: BranchForkFilled,
  meaning: "Split one path into two, or copy a repository to work on it separately.",
  category: "development",
  keywords: ["git", "diverge", "split", "condition"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArrowSplit", "BranchForkLink"],
    "lucide-react": ["GitFork", "Split"],
    "@mui/icons-material": ["CallSplit", "ForkRight", "AltRoute"],
    "@tabler/icons-react": ["IconGitFork", "IconArrowsSplit"],
  },
} satisfies IconDefinition;
