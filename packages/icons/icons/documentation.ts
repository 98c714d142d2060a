import { BookOpenFilled, BookOpenRegular } from "@fluentui/react-icons/headless/svg/book-open";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BookOpenRegular,
  filled: BookOpenFilled,
  meaning: "Open a manual or reference to read; `help` is about the current screen.",
  category: "files",
  keywords: ["docs", "manual", "guide", "read", "wiki"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BookInformation", "ReadingModeMobile"],
    "lucide-react": ["BookOpen", "BookOpenText"],
    "@mui/icons-material": ["MenuBook", "AutoStories", "ImportContacts"],
    "@tabler/icons-react": ["IconBook"],
  },
} satisfies IconDefinition;
