import { WindowFilled, WindowRegular } from "@fluentui/react-icons/headless/svg/window";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WindowRegular,
  filled: WindowFilled,
  meaning: "Stand for an application or browser window.",
  category: "layout",
  keywords: ["application", "frame", "browser"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["WebAsset", "WindowApps", "WindowMultiple"],
    "lucide-react": ["AppWindow"],
    "@mui/icons-material": ["WebAsset", "Web"],
    "@tabler/icons-react": ["IconAppWindow", "IconBrowser"],
  },
} satisfies IconDefinition;
