import {
  MyLocationFilled,
  MyLocationRegular,
} from "@fluentui/react-icons/headless/svg/my-location";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MyLocationRegular,
  filled: MyLocationFilled,
  meaning: "Center a map on where the user is now.",
  category: "places",
  keywords: ["gps", "locate me", "crosshair", "position"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LocationArrow"],
    "lucide-react": ["LocateFixed", "Locate", "Crosshair"],
    "@mui/icons-material": ["MyLocation", "GpsFixed"],
    "@tabler/icons-react": ["IconCurrentLocation"],
  },
} satisfies IconDefinition;
