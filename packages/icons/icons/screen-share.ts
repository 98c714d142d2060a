import {
  ShareScreenStartFilled,
  ShareScreenStartRegular,
} from "@fluentui/react-icons/headless/svg/share-screen-start";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ShareScreenStartRegular,
  filled: ShareScreenStartFilled,
  meaning: "Show your screen to the others in a call.",
  category: "communication",
  keywords: ["present", "cast", "meeting"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ShareScreenPerson", "Cast"],
    "lucide-react": ["ScreenShare", "Cast"],
    "@mui/icons-material": ["ScreenShare", "PresentToAll", "Cast"],
    "@tabler/icons-react": ["IconScreenShare", "IconCast"],
  },
} satisfies IconDefinition;
