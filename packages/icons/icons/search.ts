import { SearchFilled, SearchRegular } from "@fluentui/react-icons/headless/svg/search";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SearchRegular,
  filled: SearchFilled,
  meaning: "Look for items that match typed text; `filter` narrows a list by criteria.",
  category: "actions",
  keywords: ["find", "magnifier", "lookup", "query", "magnifying glass"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["SearchInfo", "SearchSquare", "SearchSparkle"],
    "lucide-react": ["Search"],
    "@mui/icons-material": ["Search"],
    "@tabler/icons-react": ["IconSearch"],
  },
} satisfies IconDefinition;
