import { ArchiveFilled, ArchiveRegular } from "@fluentui/react-icons/headless/svg/archive";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArchiveRegular,
  filled: ArchiveFilled,
  meaning: "Put an item out of the way but keep it; `delete` does not keep it.",
  category: "actions",
  keywords: ["store", "box", "retire", "shelve"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ArchiveMultiple"],
    "lucide-react": ["Archive"],
    "@mui/icons-material": ["Archive"],
    "@tabler/icons-react": ["IconArchive"],
  },
} satisfies IconDefinition;
