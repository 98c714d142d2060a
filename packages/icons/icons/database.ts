import { DatabaseFilled, DatabaseRegular } from "@fluentui/react-icons/headless/svg/database";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DatabaseRegular,
  filled: DatabaseFilled,
  meaning: "Stand for a database or another queryable data source; `storage` is raw space.",
  category: "data",
  keywords: ["sql", "data source", "records", "cylinder"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": [
      "DatabaseMultiple",
      "DatabaseStack",
      "DatabaseSearch",
      "DatabaseLink",
    ],
    "lucide-react": ["Database"],
    "@tabler/icons-react": ["IconDatabase"],
  },
} satisfies IconDefinition;
