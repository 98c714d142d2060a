import {
  ArrowCounterclockwiseFilled,
  ArrowCounterclockwiseRegular,
} from "@fluentui/react-icons/headless/svg/arrow-counterclockwise";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowCounterclockwiseRegular,
  filled: ArrowCounterclockwiseFilled,
  meaning: "Bring back a deleted item or an earlier version; `undo` only takes back the last edit.",
  category: "actions",
  keywords: ["recover", "roll back", "revert", "counterclockwise"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DeleteArrowBack", "ArrowCounterclockwiseDashes"],
    "lucide-react": ["RotateCcw", "ArchiveRestore", "ArchiveArrowUp"],
    "@mui/icons-material": ["Restore", "RestoreFromTrash"],
    "@tabler/icons-react": ["IconRestore"],
  },
} satisfies IconDefinition;
