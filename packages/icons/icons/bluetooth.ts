import { BluetoothFilled, BluetoothRegular } from "@fluentui/react-icons/headless/svg/bluetooth";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BluetoothRegular,
  filled: BluetoothFilled,
  meaning: "Pair with a nearby device over Bluetooth.",
  category: "devices",
  keywords: ["wireless", "pair", "accessory"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BluetoothConnected"],
    "lucide-react": ["Bluetooth"],
    "@mui/icons-material": ["Bluetooth"],
    "@tabler/icons-react": ["IconBluetooth"],
  },
} satisfies IconDefinition;
