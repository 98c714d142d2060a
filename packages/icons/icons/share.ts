import { ShareFilled, ShareRegular } from "@fluentui/react-icons/headless/svg/share";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ShareRegular,
  filled: ShareFilled,
  meaning: "Give other people or apps access to an item; `send` delivers a message.",
  category: "actions",
  keywords: ["invite", "distribute", "social"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ShareAndroid", "ShareIos"],
    "lucide-react": ["Share", "Share2"],
    "@mui/icons-material": ["Share", "IosShare"],
    "@tabler/icons-react": ["IconShare", "IconShare2", "IconShare3"],
  },
} satisfies IconDefinition;
