import {
  DocumentTextFilled,
  DocumentTextRegular,
} from "@fluentui/react-icons/headless/svg/document-text";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentTextRegular,
  filled: DocumentTextFilled,
  meaning: "Stand for a written document, such as an article or a text file.",
  category: "files",
  keywords: ["document", "article", "txt", "doc"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DocumentOnePage", "DocumentOnePageColumns"],
    "lucide-react": ["FileText"],
    "@mui/icons-material": ["Description", "Article", "TextSnippet"],
    "@tabler/icons-react": ["IconFileText", "IconFileDescription"],
  },
} satisfies IconDefinition;
