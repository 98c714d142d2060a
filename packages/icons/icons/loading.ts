import {
  SpinnerIosFilled,
  SpinnerIosRegular,
} from "@fluentui/react-icons/headless/svg/spinner-ios";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SpinnerIosRegular,
  filled: SpinnerIosFilled,
  meaning: "Show that work is under way; the drawing is still, so spin it with CSS.",
  category: "status",
  keywords: ["spinner", "busy", "progress", "working"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["LoaderCircle", "Loader2", "Loader"],
    "@tabler/icons-react": ["IconLoader2", "IconLoader"],
  },
} satisfies IconDefinition;
