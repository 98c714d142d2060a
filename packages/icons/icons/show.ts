import { EyeFilled, EyeRegular } from "@fluentui/react-icons/headless/svg/eye";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: EyeRegular,
  filled: EyeFilled,
  meaning: "Reveal hidden content, preview an item or count its views.",
  category: "actions",
  keywords: ["eye", "view", "visible", "preview", "reveal"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["EyeLines", "PreviewLink"],
    "lucide-react": ["Eye"],
    "@mui/icons-material": ["Visibility", "RemoveRedEye", "Preview"],
    "@tabler/icons-react": ["IconEye"],
  },
} satisfies IconDefinition;
