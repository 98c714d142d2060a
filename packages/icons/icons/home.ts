import { HomeFilled, HomeRegular } from "@fluentui/react-icons/headless/svg/home";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: HomeRegular,
  filled: HomeFilled,
  meaning: "Go to the app's start page.",
  category: "navigation",
  keywords: ["house", "start", "main", "landing"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["HomeMore"],
    "lucide-react": ["House", "Home"],
    "@mui/icons-material": ["Home"],
    "@tabler/icons-react": ["IconHome", "IconHome2"],
  },
} satisfies IconDefinition;
