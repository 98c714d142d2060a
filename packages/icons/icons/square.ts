import { SquareFilled, SquareRegular } from "@fluentui/react-icons/headless/svg/square";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SquareRegular,
  filled: SquareFilled,
  meaning: "Draw a plain square, as a swatch or a box not yet ticked; `stop` ends playback.",
  category: "shapes",
  keywords: ["box", "rectangle", "swatch", "unchecked"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["RectangleLandscape", "CheckboxUnchecked"],
    "lucide-react": ["Square"],
    "@mui/icons-material": ["Square", "CheckBoxOutlineBlank"],
    "@tabler/icons-react": ["IconSquare"],
  },
} satisfies IconDefinition;
