import { SettingsFilled, SettingsRegular } from "@fluentui/react-icons/headless/svg/settings";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SettingsRegular,
  filled: SettingsFilled,
  meaning: "Open the configuration of an app or account; `options` adjusts only the current view.",
  category: "actions",
  keywords: ["gear", "cog", "preferences", "configure"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["SettingsCogMultiple", "LauncherSettings", "EditSettings"],
    "lucide-react": ["Settings", "Cog"],
    "@mui/icons-material": ["Settings"],
    "@tabler/icons-react": ["IconSettings"],
  },
} satisfies IconDefinition;
