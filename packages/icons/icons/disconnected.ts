import {
  PlugDisconnectedFilled,
  PlugDisconnectedRegular,
} from "@fluentui/react-icons/headless/svg/plug-disconnected";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PlugDisconnectedRegular,
  filled: PlugDisconnectedFilled,
  meaning: "End a connection to a service, or show that one is down.",
  category: "status",
  keywords: ["unplug", "offline", "lost connection"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Unplug"],
    "@mui/icons-material": ["PowerOff"],
    "@tabler/icons-react": ["IconPlugConnectedX", "IconPlugOff"],
  },
} satisfies IconDefinition;
