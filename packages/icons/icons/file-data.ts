import {
  DocumentDataFilled,
  DocumentDataRegular,
} from "@fluentui/react-icons/headless/svg/document-data";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentDataRegular,
  filled: DocumentDataFilled,
  meaning: "Stand for a file of structured data or a generated report.",
  category: "files",
  keywords: ["report", "dataset", "statistics", "document"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DocumentDatabase"],
    "lucide-react": ["FileChartColumn", "FileBarChart2", "FileChartLine", "FileLineChart"],
    "@mui/icons-material": ["Summarize"],
    "@tabler/icons-react": ["IconFileAnalytics", "IconReportAnalytics"],
  },
} satisfies IconDefinition;
