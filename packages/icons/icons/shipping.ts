import {
  VehicleTruckProfileFilled,
  VehicleTruckProfileRegular,
} from "@fluentui/react-icons/headless/svg/vehicle-truck-profile";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: VehicleTruckProfileRegular,
  filled: VehicleTruckProfileFilled,
  meaning: "Stand for the delivery of goods.",
  category: "commerce",
  keywords: ["truck", "delivery", "freight", "logistics"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["VehicleTruck", "VehicleTruckCube"],
    "lucide-react": ["Truck"],
    "@mui/icons-material": ["LocalShipping"],
    "@tabler/icons-react": ["IconTruck", "IconTruckDelivery"],
  },
} satisfies IconDefinition;
