import { FolderFilled, FolderRegular } from "@fluentui/react-icons/headless/svg/folder";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FolderRegular,
  filled: FolderFilled,
  meaning: "Stand for a closed folder or a place where files are kept.",
  category: "files",
  keywords: ["directory", "project", "container"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["FolderMultiple"],
    "lucide-react": ["Folder", "FolderClosed", "Folders"],
    "@mui/icons-material": ["Folder"],
    "@tabler/icons-react": ["IconFolder", "IconFolders"],
  },
} satisfies IconDefinition;
