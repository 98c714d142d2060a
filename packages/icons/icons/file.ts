import { DocumentFilled, DocumentRegular } from "@fluentui/react-icons/headless/svg/document";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentRegular,
  filled: DocumentFilled,
  meaning: "Stand for a file of any type; `file-text` is one made of prose.",
  category: "files",
  keywords: ["document", "page", "blank", "paper"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["File"],
    "@mui/icons-material": ["InsertDriveFile"],
    "@tabler/icons-react": ["IconFile"],
  },
} satisfies IconDefinition;
