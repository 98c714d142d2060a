import { DarkThemeFilled, DarkThemeRegular } from "@fluentui/react-icons/headless/svg/dark-theme";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: DarkThemeRegular,
  filled: DarkThemeFilled,
  meaning:
    "Choose between color schemes or follow the system's; `theme-light` and `theme-dark` name one.",
  category: "layout",
  keywords: ["appearance", "system", "auto", "mode"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["SunMoon"],
    "@mui/icons-material": ["Brightness4", "SettingsBrightness"],
    "@tabler/icons-react": ["IconSunMoon"],
  },
} satisfies IconDefinition;
