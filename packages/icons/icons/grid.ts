import { GridFilled, GridRegular } from "@fluentui/react-icons/headless/svg/grid";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: GridRegular,
  filled: GridFilled,
  meaning: "Show items as tiles; `list` shows them as rows.",
  category: "layout",
  keywords: ["tiles", "gallery", "thumbnails", "cards"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["SlideGrid"],
    "lucide-react": ["LayoutGrid", "Grid2x2", "Grid2X2", "Grid3x3", "Grid", "Grid3X3"],
    "@mui/icons-material": ["GridView", "ViewModule"],
    "@tabler/icons-react": ["IconLayoutGrid"],
  },
} satisfies IconDefinition;
