import { FolderZipFilled, FolderZipRegular } from "@fluentui/react-icons/headless/svg/folder-zip";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: FolderZipRegular,
  filled: FolderZipFilled,
  meaning: "Stand for a ZIP or other compressed bundle of files; `archive` puts an item away.",
  category: "files",
  keywords: ["zip", "tar", "bundle", "packed"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["FileArchive", "FolderArchive"],
    "@mui/icons-material": ["FolderZip"],
    "@tabler/icons-react": ["IconFileZip"],
  },
} satisfies IconDefinition;
