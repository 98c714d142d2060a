import { OptionsFilled, OptionsRegular } from "@fluentui/react-icons/headless/svg/options";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: OptionsRegular,
  filled: OptionsFilled,
  meaning: "Adjust the parameters of the current view or tool; `settings` covers the whole app.",
  category: "actions",
  keywords: ["sliders", "tune", "adjust", "customize"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["SlidersHorizontal", "SlidersVertical", "Sliders", "Settings2"],
    "@mui/icons-material": ["Tune"],
    "@tabler/icons-react": ["IconAdjustments", "IconAdjustmentsHorizontal"],
  },
} satisfies IconDefinition;
