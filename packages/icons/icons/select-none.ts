import {
  SelectAllOffFilled,
  SelectAllOffRegular,
} from "@fluentui/react-icons/headless/svg/select-all-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SelectAllOffRegular,
  filled: SelectAllOffFilled,
  meaning: "Clear the selection without changing the items.",
  category: "actions",
  keywords: ["deselect", "uncheck all", "unselect"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["CopyX"],
    "@mui/icons-material": ["Deselect"],
    "@tabler/icons-react": ["IconDeselect"],
  },
} satisfies IconDefinition;
