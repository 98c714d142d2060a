import { ColorFilled, ColorRegular } from "@fluentui/react-icons/headless/svg/color";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ColorRegular,
  filled: ColorFilled,
  meaning: "Choose a color or a color scheme; `text-color` applies to letters only.",
  category: "actions",
  keywords: ["palette", "colour", "appearance", "swatch"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["ColorFill", "Eyedropper"],
    "lucide-react": ["Palette", "Pipette"],
    "@mui/icons-material": ["Palette", "ColorLens", "Colorize"],
    "@tabler/icons-react": ["IconPalette", "IconColorPicker"],
  },
} satisfies IconDefinition;
