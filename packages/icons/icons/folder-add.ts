import { FolderAddFilled, FolderAddRegular } from "@fluentui/react-icons/headless/svg/folder-add";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FolderAddRegular,
  filled: FolderAddFilled,
  meaning: "Create a new folder.",
  category: "files",
  keywords: ["new directory", "mkdir", "organize"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["FolderPlus"],
    "@mui/icons-material": ["CreateNewFolder"],
    "@tabler/icons-react": ["IconFolderPlus"],
  },
} satisfies IconDefinition;
