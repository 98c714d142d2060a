import {
  WeatherSunnyFilled,
  WeatherSunnyRegular,
} from "@fluentui/react-icons/headless/svg/weather-sunny";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: WeatherSunnyRegular,
  filled: WeatherSunnyFilled,
  meaning: "Switch to the light color scheme.",
  category: "layout",
  keywords: ["sun", "day", "bright", "light mode"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BrightnessHigh"],
    "lucide-react": ["Sun", "SunMedium"],
    "@mui/icons-material": ["LightMode", "WbSunny", "Brightness7"],
    "@tabler/icons-react": ["IconSun", "IconSunHigh"],
  },
} satisfies IconDefinition;
