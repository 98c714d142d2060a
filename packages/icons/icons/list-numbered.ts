import {
  TextNumberListLtrFilled,
  TextNumberListLtrRegular,
} from "@fluentui/react-icons/headless/svg/text-number-list-ltr";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TextNumberListLtrRegular,
  filled: TextNumberListLtrFilled,
  meaning: "Format lines as a list with numbers.",
  category: "text",
  keywords: ["ordered", "steps", "sequence"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ListOrdered"],
    "@mui/icons-material": ["FormatListNumbered"],
    "@tabler/icons-react": ["IconListNumbers"],
  },
} satisfies IconDefinition;
