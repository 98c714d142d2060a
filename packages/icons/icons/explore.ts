import {
  CompassNorthwestFilled,
  CompassNorthwestRegular,
} from "@fluentui/react-icons/headless/svg/compass-northwest";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CompassNorthwestRegular,
  filled: CompassNorthwestFilled,
  meaning: "Browse for something new without a query; `search` needs one.",
  category: "navigation",
  keywords: ["compass", "discover", "browse"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Compass"],
    "@mui/icons-material": ["Explore"],
    "@tabler/icons-react": ["IconCompass"],
  },
} satisfies IconDefinition;
