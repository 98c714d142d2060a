import { TableFilled, TableRegular } from "@fluentui/react-icons/headless/svg/table";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TableRegular,
  filled: TableFilled,
  meaning: "Stand for data in rows and columns, or insert a table.",
  category: "data",
  keywords: ["grid", "rows", "columns", "cells"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TableSimple", "TableAdd", "TableMultiple", "TableEdit"],
    "lucide-react": ["Table", "Table2"],
    "@mui/icons-material": ["TableChart", "TableView", "TableRows", "GridOn"],
    "@tabler/icons-react": ["IconTable"],
  },
} satisfies IconDefinition;
