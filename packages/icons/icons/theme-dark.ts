import {
  WeatherMoonFilled,
  WeatherMoonRegular,
} from "@fluentui/react-icons/headless/svg/weather-moon";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WeatherMoonRegular,
  filled: WeatherMoonFilled,
  meaning: "Switch to the dark color scheme.",
  category: "layout",
  keywords: ["moon", "night", "dark mode"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["Moon", "MoonStar"],
    "@mui/icons-material": ["DarkMode", "NightsStay", "Bedtime"],
    "@tabler/icons-react": ["IconMoon", "IconMoonStars"],
  },
} satisfies IconDefinition;
