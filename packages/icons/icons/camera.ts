import { CameraFilled, CameraRegular } from "@fluentui/react-icons/headless/svg/camera";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CameraRegular,
  filled: CameraFilled,
  meaning: "Take a photograph; `video` is for moving pictures.",
  category: "devices",
  keywords: ["take photo", "capture", "snapshot", "screenshot"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CameraAdd", "Screenshot"],
    "lucide-react": ["Camera"],
    "@mui/icons-material": ["CameraAlt", "PhotoCamera"],
    "@tabler/icons-react": ["IconCamera"],
  },
} satisfies IconDefinition;
