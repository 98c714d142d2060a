import { LiveFilled, LiveRegular } from "@fluentui/react-icons/headless/svg/live";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LiveRegular,
  filled: LiveFilled,
  meaning: "Show that a stream or feed is being broadcast now.",
  category: "media",
  keywords: ["broadcast", "stream", "on air", "real time"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Radio", "RadioTower"],
    "@mui/icons-material": ["Sensors", "LiveTv", "Podcasts"],
    "@tabler/icons-react": ["IconBroadcast", "IconLivePhoto"],
  },
} satisfies IconDefinition;
