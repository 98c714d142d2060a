import {
  VehicleCarFilled,
  VehicleCarRegular,
} from "@fluentui/react-icons/headless/svg/vehicle-car";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: VehicleCarRegular,
  filled: VehicleCarFilled,
  meaning: "Stand for a car or for travel by road.",
  category: "places",
  keywords: ["vehicle", "drive", "automobile", "taxi"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["VehicleCarProfile", "VehicleCarProfileLtr"],
    "lucide-react": ["Car", "CarFront"],
    "@mui/icons-material": ["DirectionsCar"],
    "@tabler/icons-react": ["IconCar"],
  },
} satisfies IconDefinition;
