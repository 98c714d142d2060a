import { SaveFilled, SaveRegular } from "@fluentui/react-icons/headless/svg/save";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SaveRegular,
  filled: SaveFilled,
  meaning: "Store the current changes in place; `save-as` stores a copy.",
  category: "actions",
  keywords: ["floppy", "disk", "keep", "persist"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["SaveSync", "SaveMultiple"],
    "lucide-react": ["Save", "SaveAll"],
    "@mui/icons-material": ["Save"],
    "@tabler/icons-react": ["IconDeviceFloppy"],
  },
} satisfies IconDefinition;
