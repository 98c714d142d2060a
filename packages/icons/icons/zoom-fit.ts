import { ZoomFitFilled, ZoomFitRegular } from "@fluentui/react-icons/headless/svg/zoom-fit";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ZoomFitRegular,
  filled: ZoomFitFilled,
  meaning: "Scale the content so that all of it fits the view.",
  category: "actions",
  keywords: ["fit to screen", "scale", "frame"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PageFit", "ScaleFit", "ArrowFit"],
    "lucide-react": ["ScanSearch"],
    "@mui/icons-material": ["FitScreen"],
    "@tabler/icons-react": ["IconZoomScan", "IconZoomReset"],
  },
} satisfies IconDefinition;
