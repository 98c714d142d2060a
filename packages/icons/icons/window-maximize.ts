import { MaximizeFilled, MaximizeRegular } from "@fluentui/react-icons/headless/svg/maximize";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MaximizeRegular,
  filled: MaximizeFilled,
  meaning: "Make the app's window fill the desktop, from its title bar.",
  category: "layout",
  keywords: ["title bar", "caption button", "enlarge"],
  since: "1.0.0",
  equivalents: {
    "@mui/icons-material": ["CropSquare"],
    "@tabler/icons-react": ["IconBrowserMaximize"],
  },
} satisfies IconDefinition;
