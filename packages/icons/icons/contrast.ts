import {
  CircleHalfFillFilled,
  CircleHalfFillRegular,
} from "@fluentui/react-icons/headless/svg/circle-half-fill";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CircleHalfFillRegular,
  filled: CircleHalfFillFilled,
  meaning: "Adjust contrast or switch to a high-contrast look.",
  category: "layout",
  keywords: ["half circle", "invert", "legibility", "partial"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Contrast"],
    "@mui/icons-material": ["Contrast"],
    "@tabler/icons-react": ["IconContrast", "IconCircleHalf2"],
  },
} satisfies IconDefinition;
