import { VideoClipFilled, VideoClipRegular } from "@fluentui/react-icons/headless/svg/video-clip";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: VideoClipRegular,
  filled: VideoClipFilled,
  meaning: "Stand for a recorded video file or clip.",
  category: "media",
  keywords: ["film", "clip", "footage", "recording"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Filmstrip", "MoviesAndTv", "VideoClipMultiple", "FilmstripPlay"],
    "lucide-react": ["Film", "Clapperboard", "FileVideo", "FilePlay"],
    "@mui/icons-material": ["Movie", "OndemandVideo", "VideoLibrary"],
    "@tabler/icons-react": ["IconMovie"],
  },
} satisfies IconDefinition;
