import {
  PaintBrushFilled,
  PaintBrushRegular,
} from "@fluentui/react-icons/headless/svg/paint-brush";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PaintBrushRegular,
  filled: PaintBrushFilled,
  meaning: "Paint on a canvas or apply a visual style; `color` only picks the color.",
  category: "actions",
  keywords: ["brush", "style", "draw", "format painter"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["PaintBucket", "InkingTool"],
    "lucide-react": ["Paintbrush", "Brush", "PaintBucket"],
    "@mui/icons-material": ["Brush", "FormatPaint"],
    "@tabler/icons-react": ["IconBrush", "IconPaint"],
  },
} satisfies IconDefinition;
