import { AirplaneFilled, AirplaneRegular } from "@fluentui/react-icons/headless/svg/airplane";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: AirplaneRegular,
  filled: AirplaneFilled,
  meaning: "Stand for a flight or for travel by air.",
  category: "places",
  keywords: ["airplane", "travel", "airport", "trip"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["AirplaneTakeOff"],
    "lucide-react": ["Plane"],
    "@mui/icons-material": ["Flight", "FlightTakeoff"],
    "@tabler/icons-react": ["IconPlane"],
  },
} satisfies IconDefinition;
