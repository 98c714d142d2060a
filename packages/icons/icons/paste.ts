import {
  ClipboardPasteFilled,
  ClipboardPasteRegular,
} from "@fluentui/react-icons/headless/svg/clipboard-paste";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ClipboardPasteRegular,
  filled: ClipboardPasteFilled,
  meaning: "Insert what the clipboard holds at the current position.",
  category: "actions",
  keywords: ["clipboard", "insert", "place"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ClipboardPaste"],
    "@mui/icons-material": ["ContentPaste"],
  },
} satisfies IconDefinition;
