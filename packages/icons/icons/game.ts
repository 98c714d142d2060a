import { GamesFilled, GamesRegular } from "@fluentui/react-icons/headless/svg/games";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: GamesRegular,
  filled: GamesFilled,
  meaning: "Stand for games or a game controller.",
  category: "devices",
  keywords: ["controller", "gamepad", "joystick", "gaming"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["XboxController"],
    "lucide-react": ["Gamepad2", "Gamepad"],
    "@mui/icons-material": ["SportsEsports", "VideogameAsset"],
    "@tabler/icons-react": ["IconDeviceGamepad2", "IconDeviceGamepad"],
  },
} satisfies IconDefinition;
