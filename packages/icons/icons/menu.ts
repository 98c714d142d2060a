import { NavigationFilled, NavigationRegular } from "@fluentui/react-icons/headless/svg/navigation";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: NavigationRegular,
  filled: NavigationFilled,
  meaning: "Open the main navigation; `more-horizontal` opens an item's extra actions.",
  category: "navigation",
  keywords: ["hamburger", "navigation", "drawer"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LineHorizontal3"],
    "lucide-react": ["Menu"],
    "@mui/icons-material": ["Menu"],
    "@tabler/icons-react": ["IconMenu2", "IconMenu"],
  },
} satisfies IconDefinition;
