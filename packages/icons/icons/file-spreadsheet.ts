import {
  DocumentTableFilled,
  DocumentTableRegular,
} from "@fluentui/react-icons/headless/svg/document-table";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DocumentTableRegular,
  filled: DocumentTableFilled,
  meaning: "Stand for a spreadsheet or CSV file; `table` is a grid on the page.",
  category: "files",
  keywords: ["excel", "csv", "sheet", "workbook"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["DocumentCsv"],
    "lucide-react": ["FileSpreadsheet", "Sheet"],
    "@tabler/icons-react": ["IconFileSpreadsheet", "IconFileTypeCsv"],
  },
} satisfies IconDefinition;
