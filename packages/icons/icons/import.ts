import {
  ArrowImportFilled,
  ArrowImportRegular,
} from "@fluentui/react-icons/headless/svg/arrow-import";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowImportRegular,
  filled: ArrowImportFilled,
  meaning: "Read data from another system or format into this one.",
  category: "actions",
  keywords: ["ingest", "load", "bring in"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["DocumentArrowLeft"],
    "lucide-react": ["Import", "FileInput"],
    "@mui/icons-material": ["Input"],
    "@tabler/icons-react": ["IconFileImport"],
  },
} satisfies IconDefinition;
