import {
  FolderOpenFilled,
  FolderOpenRegular,
} from "@fluentui/react-icons/headless/svg/folder-open";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FolderOpenRegular,
  filled: FolderOpenFilled,
  meaning: "Browse for a file, or show a folder whose content is in view.",
  category: "files",
  keywords: ["directory", "browse", "open file"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["FolderOpenVertical"],
    "lucide-react": ["FolderOpen"],
    "@mui/icons-material": ["FolderOpen"],
    "@tabler/icons-react": ["IconFolderOpen"],
  },
} satisfies IconDefinition;
