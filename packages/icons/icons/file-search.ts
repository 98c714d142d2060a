import {
  DocumentSearchFilled,
  DocumentSearchRegular,
} from "@fluentui/react-icons/headless/svg/document-search";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentSearchRegular,
  filled: DocumentSearchFilled,
  meaning: "Search inside files or inspect one closely.",
  category: "files",
  keywords: ["find in files", "inspect", "audit", "document"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["FolderSearch"],
    "lucide-react": ["FileSearch"],
    "@mui/icons-material": ["FindInPage", "Plagiarism"],
    "@tabler/icons-react": ["IconFileSearch"],
  },
} satisfies IconDefinition;
