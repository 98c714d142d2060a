import { WindowNewFilled, WindowNewRegular } from "@fluentui/react-icons/headless/svg/window-new";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WindowNewRegular,
  filled: WindowNewFilled,
  meaning: "Open the content in another window of this app; `open-external` leaves the app.",
  category: "layout",
  keywords: ["pop out", "detach", "undock"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["TabAdd"],
    "lucide-react": ["PictureInPicture2"],
    "@mui/icons-material": ["OpenInBrowser"],
    "@tabler/icons-react": ["IconWindowMaximize"],
  },
} satisfies IconDefinition;
