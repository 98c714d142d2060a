import { SaveCopyFilled, SaveCopyRegular } from "@fluentui/react-icons/headless/svg/save-copy";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SaveCopyRegular,
  filled: SaveCopyFilled,
  meaning: "Store the work as a copy under another name or in another place.",
  category: "actions",
  keywords: ["floppy", "disk", "copy", "duplicate"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["SaveEdit", "SaveArrowRight"],
    "lucide-react": ["SavePen", "SavePlus"],
    "@mui/icons-material": ["SaveAs"],
  },
} satisfies IconDefinition;
