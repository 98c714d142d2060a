import { VideoFilled, VideoRegular } from "@fluentui/react-icons/headless/svg/video";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: VideoRegular,
  filled: VideoFilled,
  meaning: "Start a video call or show that the camera is on; `movie` is recorded footage.",
  category: "media",
  keywords: ["webcam", "meeting", "camcorder"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["VideoAdd", "VideoPerson", "MeetNow"],
    "lucide-react": ["Video", "Webcam"],
    "@mui/icons-material": ["Videocam", "VideoCall"],
    "@tabler/icons-react": ["IconVideo"],
  },
} satisfies IconDefinition;
