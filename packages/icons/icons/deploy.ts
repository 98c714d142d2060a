import { RocketFilled, RocketRegular } from "@fluentui/react-icons/headless/svg/rocket";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: RocketRegular,
  filled: RocketFilled,
  meaning: "Release something to its users, or get a new project off the ground.",
  category: "development",
  keywords: ["rocket", "launch", "release", "get started"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Rocket"],
    "@mui/icons-material": ["RocketLaunch", "Rocket"],
    "@tabler/icons-react": ["IconRocket"],
  },
} satisfies IconDefinition;
