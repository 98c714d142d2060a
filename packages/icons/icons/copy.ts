import { CopyFilled, CopyRegular } from "@fluentui/react-icons/headless/svg/copy";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CopyRegular,
  filled: CopyFilled,
  meaning: "Copy the selection or a value to the clipboard; `file-copy` duplicates a whole file.",
  category: "actions",
  keywords: ["duplicate", "clone", "clipboard"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CopySelect", "CopyAdd", "CopyArrowRight"],
    "lucide-react": ["Copy", "ClipboardCopy"],
    "@mui/icons-material": ["ContentCopy", "CopyAll"],
    "@tabler/icons-react": ["IconCopy", "IconClipboardCopy"],
  },
} satisfies IconDefinition;
