import {
  SelectAllOnFilled,
  SelectAllOnRegular,
} from "@fluentui/react-icons/headless/svg/select-all-on";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SelectAllOnRegular,
  filled: SelectAllOnFilled,
  meaning: "Select every item in the list or view.",
  category: "actions",
  keywords: ["check all", "multiselect", "bulk"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MultiselectLtr"],
    "lucide-react": ["CopyCheck"],
    "@mui/icons-material": ["SelectAll"],
    "@tabler/icons-react": ["IconSelectAll"],
  },
} satisfies IconDefinition;
