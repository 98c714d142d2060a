import {
  PlayCircleFilled,
  PlayCircleRegular,
} from "@fluentui/react-icons/headless/svg/play-circle";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PlayCircleRegular,
  filled: PlayCircleFilled,
  meaning: "Execute a job, query or script; `play` is for media.",
  category: "development",
  keywords: ["execute", "start", "launch"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PlayCircleHint"],
    "lucide-react": ["CirclePlay", "PlayCircle"],
    "@mui/icons-material": ["PlayCircle", "PlayCircleOutlined"],
  },
} satisfies IconDefinition;
