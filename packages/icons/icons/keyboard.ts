import { KeyboardFilled, KeyboardRegular } from "@fluentui/react-icons/headless/svg/keyboard";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: KeyboardRegular,
  filled: KeyboardFilled,
  meaning: "Show keyboard shortcuts or typing settings.",
  category: "devices",
  keywords: ["shortcuts", "hotkeys", "keys", "typing"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Keyboard123", "KeyCommand"],
    "lucide-react": ["Keyboard", "Command"],
    "@mui/icons-material": ["Keyboard"],
    "@tabler/icons-react": ["IconKeyboard", "IconCommand"],
  },
} satisfies IconDefinition;
