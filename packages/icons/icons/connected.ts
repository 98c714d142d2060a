import {
  PlugConnectedFilled,
  PlugConnectedRegular,
} from "@fluentui/react-icons/headless/svg/plug-connected";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PlugConnectedRegular,
  filled: PlugConnectedFilled,
  meaning: "Make a connection to a service, or show that one is up.",
  category: "status",
  keywords: ["plug", "online", "integration", "connector"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Connector", "PlugConnectedCheckmark", "PlugConnectedAdd"],
    "lucide-react": ["Plug", "PlugZap", "PlugZap2", "Cable"],
    "@mui/icons-material": ["Power", "Cable"],
    "@tabler/icons-react": ["IconPlugConnected", "IconPlug"],
  },
} satisfies IconDefinition;
