import { TargetFilled, TargetRegular } from "@fluentui/react-icons/headless/svg/target";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: TargetRegular,
  filled: TargetFilled,
  meaning: "Stand for an objective or the value to be reached.",
  category: "status",
  keywords: ["target", "objective", "aim", "bullseye"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TargetArrow"],
    "lucide-react": ["Target", "Goal"],
    "@mui/icons-material": ["TrackChanges"],
    "@tabler/icons-react": ["IconTarget", "IconTargetArrow"],
  },
} satisfies IconDefinition;
