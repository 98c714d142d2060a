import { MapFilled, MapRegular } from "@fluentui/react-icons/headless/svg/map";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MapRegular,
  filled: MapFilled,
  meaning: "Open a map, or an overview of a large canvas.",
  category: "places",
  keywords: ["geography", "atlas", "minimap", "directions"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Map"],
    "@mui/icons-material": ["Map"],
    "@tabler/icons-react": ["IconMap", "IconMap2"],
  },
} satisfies IconDefinition;
