import { WrenchFilled, WrenchRegular } from "@fluentui/react-icons/headless/svg/wrench";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WrenchRegular,
  filled: WrenchFilled,
  meaning: "Open utilities or maintenance tasks; use `settings` for preferences.",
  category: "actions",
  keywords: ["wrench", "spanner", "repair", "maintenance", "build"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Toolbox", "WrenchScrewdriver", "WrenchSettings"],
    "lucide-react": ["Wrench", "Hammer"],
    "@mui/icons-material": ["Build", "Handyman", "Construction"],
    "@tabler/icons-react": ["IconTool", "IconTools"],
  },
} satisfies IconDefinition;
