import {
  DocumentEditFilled,
  DocumentEditRegular,
} from "@fluentui/react-icons/headless/svg/document-edit";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentEditRegular,
  filled: DocumentEditFilled,
  meaning: "Open a file for editing, or mark it as a draft.",
  category: "files",
  keywords: ["draft", "revise", "document"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["FilePen", "FileEdit", "FilePenLine", "FileSignature"],
    "@mui/icons-material": ["EditDocument"],
    "@tabler/icons-react": ["IconFilePencil"],
  },
} satisfies IconDefinition;
