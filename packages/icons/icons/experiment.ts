import { BeakerFilled, BeakerRegular } from "@fluentui/react-icons/headless/svg/beaker";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: BeakerRegular,
  filled: BeakerFilled,
  meaning: "Mark a test or a feature that is still being tried out.",
  category: "development",
  keywords: ["beaker", "flask", "lab", "beta", "preview"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["BeakerEdit", "BeakerSettings"],
    "lucide-react": ["FlaskConical", "Beaker", "TestTube"],
    "@mui/icons-material": ["Science", "Biotech"],
    "@tabler/icons-react": ["IconFlask", "IconTestPipe"],
  },
} satisfies IconDefinition;
