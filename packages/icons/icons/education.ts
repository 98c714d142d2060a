import {
  HatGraduationFilled,
  HatGraduationRegular,
} from "@fluentui/react-icons/headless/svg/hat-graduation";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: HatGraduationRegular,
  filled: HatGraduationFilled,
  meaning: "Stand for courses, training or a school.",
  category: "people",
  keywords: ["learn", "school", "course", "graduation"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["LearningApp"],
    "lucide-react": ["GraduationCap", "School"],
    "@mui/icons-material": ["School"],
    "@tabler/icons-react": ["IconSchool"],
  },
} satisfies IconDefinition;
