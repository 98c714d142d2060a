import { ServerFilled, ServerRegular } from "@fluentui/react-icons/headless/svg/server";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ServerRegular,
  filled: ServerFilled,
  meaning: "Stand for a machine that hosts a service.",
  category: "data",
  keywords: ["host", "rack", "backend", "infrastructure"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ServerMultiple", "ServerLink"],
    "lucide-react": ["Server"],
    "@mui/icons-material": ["Dns"],
    "@tabler/icons-react": ["IconServer", "IconServer2"],
  },
} satisfies IconDefinition;
