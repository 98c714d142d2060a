import {
  DocumentMultipleFilled,
  DocumentMultipleRegular,
} from "@fluentui/react-icons/headless/svg/document-multiple";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentMultipleRegular,
  filled: DocumentMultipleFilled,
  meaning: "Stand for several files at once; `folder` is what holds them.",
  category: "files",
  keywords: ["documents", "pages", "batch"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DocumentOnePageMultiple"],
    "lucide-react": ["Files", "FileStack"],
    "@tabler/icons-react": ["IconFiles"],
  },
} satisfies IconDefinition;
