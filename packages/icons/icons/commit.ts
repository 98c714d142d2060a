import { GitCommitHorizontal } from "lucide-react";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: { component: GitCommitHorizontal, props: { strokeWidth: 1.25 } },
  meaning: "Stand for one recorded change in version control.",
  category: "development",
  keywords: ["git", "revision", "changeset", "sha"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["GitCommitHorizontal", "GitCommit", "GitCommitVertical"],
    "@mui/icons-material": ["Commit"],
    "@tabler/icons-react": ["IconGitCommit"],
  },
} satisfies IconDefinition;
