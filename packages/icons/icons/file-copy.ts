import {
  DocumentCopyFilled,
  DocumentCopyRegular,
} from "@fluentui/react-icons/headless/svg/document-copy";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentCopyRegular,
  filled: DocumentCopyFilled,
  meaning: "Duplicate a whole file; `copy` puts a selection on the clipboard.",
  category: "files",
  keywords: ["duplicate", "clone", "document"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CopyPlus"],
    "@mui/icons-material": ["FileCopy"],
  },
} satisfies IconDefinition;
