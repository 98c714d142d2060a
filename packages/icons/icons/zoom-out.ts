import { ZoomOutFilled, ZoomOutRegular } from "@fluentui/react-icons/headless/svg/zoom-out";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ZoomOutRegular,
  filled: ZoomOutFilled,
  meaning: "Shrink the content to see more of it at once.",
  category: "actions",
  keywords: ["reduce", "shrink", "farther"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ZoomOut"],
    "@mui/icons-material": ["ZoomOut"],
    "@tabler/icons-react": ["IconZoomOut"],
  },
} satisfies IconDefinition;
