import { AddFilled, AddRegular } from "@fluentui/react-icons/headless/svg/add";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AddRegular,
  filled: AddFilled,
  meaning:
    "Add an item to a list or start a new one; `create` is the more prominent, enclosed form.",
  category: "actions",
  keywords: ["plus", "new", "append", "increase"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AddSquare"],
    "lucide-react": ["Plus"],
    "@mui/icons-material": ["Add"],
    "@tabler/icons-react": ["IconPlus"],
  },
} satisfies IconDefinition;
