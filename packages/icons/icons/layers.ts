import { LayerFilled, LayerRegular } from "@fluentui/react-icons/headless/svg/layer";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LayerRegular,
  filled: LayerFilled,
  meaning: "Show or arrange levels that lie on top of each other.",
  category: "layout",
  keywords: ["stack", "overlay", "levels", "z-order"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["Stack", "LayerDiagonal"],
    "lucide-react": ["Layers", "Layers3"],
    "@mui/icons-material": ["Layers"],
    "@tabler/icons-react": ["IconStack", "IconStack2"],
  },
} satisfies IconDefinition;
