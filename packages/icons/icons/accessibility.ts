import {
  AccessibilityFilled,
  AccessibilityRegular,
} from "@fluentui/react-icons/headless/svg/accessibility";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AccessibilityRegular,
  filled: AccessibilityFilled,
  meaning: "Open settings or information for people with disabilities.",
  category: "people",
  keywords: ["a11y", "inclusive", "assistive"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AccessibilityCheckmark"],
    "lucide-react": [
      "PersonStanding",
      "Accessibility",
      "PersonWheelchairMobility",
      "PersonArmsSpread",
    ],
    "@mui/icons-material": ["Accessibility", "AccessibilityNew"],
    "@tabler/icons-react": ["IconAccessible"],
  },
} satisfies IconDefinition;
