import { ClipboardFilled, ClipboardRegular } from "@fluentui/react-icons/headless/svg/clipboard";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ClipboardRegular,
  filled: ClipboardFilled,
  meaning: "Stand for the clipboard or what it holds; `copy` and `paste` are the actions on it.",
  category: "actions",
  keywords: ["pasteboard", "copied", "buffer"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": [
      "ClipboardCode",
      "ClipboardLink",
      "ClipboardText",
      "ClipboardTextLtr",
    ],
    "lucide-react": ["Clipboard"],
    "@tabler/icons-react": ["IconClipboard", "IconClipboardText"],
  },
} satisfies IconDefinition;
