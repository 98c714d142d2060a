import {
  PeopleCommunityFilled,
  PeopleCommunityRegular,
} from "@fluentui/react-icons/headless/svg/people-community";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: PeopleCommunityRegular,
  filled: PeopleCommunityFilled,
  meaning: "Stand for an open group such as a forum or a user base.",
  category: "people",
  keywords: ["forum", "social", "network", "public"],
  since: "1.0.0",
  equivalents: {
    "lucide-react": ["UserRoundGroup"],
    "@mui/icons-material": ["Diversity3"],
    "@tabler/icons-react": ["IconFriends"],
  },
} satisfies IconDefinition;
