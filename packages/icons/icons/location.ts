import { LocationFilled, LocationRegular } from "@fluentui/react-icons/headless/svg/location";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: LocationRegular,
  filled: LocationFilled,
  meaning: "Mark a place or an address; `pin` keeps an item in view.",
  category: "places",
  keywords: ["map pin", "address", "place", "marker"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LocationRipple", "LocationAdd"],
    "lucide-react": ["MapPin"],
    "@mui/icons-material": ["LocationOn", "Place", "Room"],
    "@tabler/icons-react": ["IconMapPin"],
  },
} satisfies IconDefinition;
