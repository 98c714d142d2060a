import {
  DocumentAddFilled,
  DocumentAddRegular,
} from "@fluentui/react-icons/headless/svg/document-add";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentAddRegular,
  filled: DocumentAddFilled,
  meaning: "Create a new file or add one to a set.",
  category: "files",
  keywords: ["new document", "new page", "blank"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DocumentOnePageAdd"],
    "lucide-react": ["FilePlus", "FilePlus2", "FilePlusCorner"],
    "@mui/icons-material": ["NoteAdd", "PostAdd"],
    "@tabler/icons-react": ["IconFilePlus"],
  },
} satisfies IconDefinition;
