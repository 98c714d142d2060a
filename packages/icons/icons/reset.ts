import {
  ArrowResetFilled,
  ArrowResetRegular,
} from "@fluentui/react-icons/headless/svg/arrow-reset";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: ArrowResetRegular,
  filled: ArrowResetFilled,
  meaning: "Return a form or setting to its defaults; `restore` brings back an earlier version.",
  category: "actions",
  keywords: ["defaults", "start over", "revert"],
  since: "1.0.0",
  mirror: true,
  equivalents: {
    "lucide-react": ["ListRestart"],
    "@mui/icons-material": ["RestartAlt", "SettingsBackupRestore"],
  },
} satisfies IconDefinition;
