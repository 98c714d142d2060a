import {
  ArrowExportFilled,
  ArrowExportRegular,
} from "@fluentui/react-icons/headless/svg/arrow-export";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowExportRegular,
  filled: ArrowExportFilled,
  meaning: "Write data out in a format that another system can read.",
  category: "actions",
  keywords: ["extract", "output", "csv"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ArrowExportLtr", "ArrowExportRtl", "DocumentArrowRight"],
    "lucide-react": ["ArrowRightFromLine", "FileOutput"],
    "@mui/icons-material": ["Output"],
    "@tabler/icons-react": ["IconFileExport"],
  },
} satisfies IconDefinition;
