import { AppsListFilled, AppsListRegular } from "@fluentui/react-icons/headless/svg/apps-list";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AppsListRegular,
  filled: AppsListFilled,
  meaning: "Open an inventory of the items or services that can be chosen.",
  category: "layout",
  keywords: ["directory", "inventory", "registry", "offerings"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["Shapes"],
    "@mui/icons-material": ["Category"],
    "@tabler/icons-react": ["IconCategory"],
  },
} satisfies IconDefinition;
