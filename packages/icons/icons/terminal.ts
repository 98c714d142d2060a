import {
  WindowConsoleFilled,
  WindowConsoleRegular,
} from "@fluentui/react-icons/headless/svg/window-console";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WindowConsoleRegular,
  filled: WindowConsoleFilled,
  meaning: "Open a command line or its output.",
  category: "development",
  keywords: ["console", "shell", "cli", "prompt"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Prompt"],
    "lucide-react": ["Terminal", "SquareTerminal", "TerminalSquare"],
    "@mui/icons-material": ["Terminal"],
    "@tabler/icons-react": ["IconTerminal", "IconTerminal2"],
  },
} satisfies IconDefinition;
