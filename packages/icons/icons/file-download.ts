import {
  DocumentArrowDownFilled,
  DocumentArrowDownRegular,
} from "@fluentui/react-icons/headless/svg/document-arrow-down";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentArrowDownRegular,
  filled: DocumentArrowDownFilled,
  meaning: "Download one particular document where a bare `download` would be unclear.",
  category: "files",
  keywords: ["save document", "get", "report"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["FileDown"],
    "@mui/icons-material": ["SimCardDownload"],
    "@tabler/icons-react": ["IconFileDownload"],
  },
} satisfies IconDefinition;
