import { CubeFilled, CubeRegular } from "@fluentui/react-icons/headless/svg/cube";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: CubeRegular,
  filled: CubeFilled,
  meaning:
    "Stand for a generic object, model or component in a system; `package` is a thing to ship.",
  category: "data",
  keywords: ["cube", "object", "entity", "3d", "model"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["CubeMultiple"],
    "lucide-react": ["Box", "Boxes", "Cuboid"],
    "@mui/icons-material": ["ViewInAr"],
    "@tabler/icons-react": ["IconCube", "IconBox"],
  },
} satisfies IconDefinition;
