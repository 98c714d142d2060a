import { ArrowSyncFilled, ArrowSyncRegular } from "@fluentui/react-icons/headless/svg/arrow-sync";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowSyncRegular,
  filled: ArrowSyncFilled,
  meaning: "Bring two copies of the same data into agreement; `refresh` only reloads a view.",
  category: "actions",
  keywords: ["synchronize", "update", "reconcile", "cycle"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowSyncCircle", "CloudSync", "ArrowSyncCheckmark"],
    "lucide-react": ["RefreshCcw", "FolderSync"],
    "@mui/icons-material": ["Sync", "Autorenew", "Cached"],
    "@tabler/icons-react": ["IconRefreshDot"],
  },
} satisfies IconDefinition;
