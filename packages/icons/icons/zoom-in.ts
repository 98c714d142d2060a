import { ZoomInFilled, ZoomInRegular } from "@fluentui/react-icons/headless/svg/zoom-in";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ZoomInRegular,
  filled: ZoomInFilled,
  meaning: "Magnify the content to see more detail.",
  category: "actions",
  keywords: ["magnify", "enlarge", "closer"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["ZoomIn"],
    "@mui/icons-material": ["ZoomIn"],
    "@tabler/icons-react": ["IconZoomIn"],
  },
} satisfies IconDefinition;
