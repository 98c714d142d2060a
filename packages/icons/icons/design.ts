import {
  DesignIdeasFilled,
  DesignIdeasRegular,
} from "@fluentui/react-icons/headless/svg/design-ideas";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DesignIdeasRegular,
  filled: DesignIdeasFilled,
  meaning: "Open a visual designer or suggestions for how something looks.",
  category: "actions",
  keywords: ["layout", "creative", "ruler", "customize"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["PencilRuler", "PenTool"],
    "@mui/icons-material": ["DesignServices"],
    "@tabler/icons-react": ["IconVectorBezier"],
  },
} satisfies IconDefinition;
