import { VideoOffFilled, VideoOffRegular } from "@fluentui/react-icons/headless/svg/video-off";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: VideoOffRegular,
  filled: VideoOffFilled,
  meaning: "Turn the camera off in a call, or show that it is off.",
  category: "media",
  keywords: ["webcam", "camera off", "meeting"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["VideoProhibited", "CameraOff"],
    "lucide-react": ["VideoOff", "CameraOff"],
    "@mui/icons-material": ["VideocamOff"],
    "@tabler/icons-react": ["IconVideoOff"],
  },
} satisfies IconDefinition;
