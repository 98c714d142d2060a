import { CircleFilled, CircleRegular } from "@fluentui/react-icons/headless/svg/circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CircleRegular,
  filled: CircleFilled,
  meaning: "Draw a plain circle, as a status dot or an option not yet chosen.",
  category: "shapes",
  keywords: ["dot", "round", "bullet", "radio"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CircleSmall", "RadioButton", "CircleHint"],
    "lucide-react": ["Circle", "Dot"],
    "@mui/icons-material": ["Circle", "RadioButtonUnchecked"],
    "@tabler/icons-react": ["IconCircle", "IconPoint"],
  },
} satisfies IconDefinition;
