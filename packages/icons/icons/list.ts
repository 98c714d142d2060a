import { ListFilled, ListRegular } from "@fluentui/react-icons/headless/svg/list";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ListRegular,
  filled: ListFilled,
  meaning: "Show items as plain rows; `list-bulleted` formats text.",
  category: "layout",
  keywords: ["rows", "lines", "entries", "index"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "@fluentui/react-icons": ["ListBar"],
    "lucide-react": ["Logs"],
    "@mui/icons-material": ["List"],
  },
} satisfies IconDefinition;
