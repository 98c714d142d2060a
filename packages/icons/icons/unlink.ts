import {
  LinkDismissFilled,
  LinkDismissRegular,
} from "@fluentui/react-icons/headless/svg/link-dismiss";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LinkDismissRegular,
  filled: LinkDismissFilled,
  meaning: "Remove a hyperlink or break the tie between two items.",
  category: "actions",
  keywords: ["detach", "broken", "dissociate"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Unlink", "LinkBroken", "Link2Off", "LinkHorizontalOff"],
    "@mui/icons-material": ["LinkOff"],
    "@tabler/icons-react": ["IconUnlink", "IconLinkOff"],
  },
} satisfies IconDefinition;
