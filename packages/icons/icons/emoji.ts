import { EmojiFilled, EmojiRegular } from "@fluentui/react-icons/headless/svg/emoji";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: EmojiRegular,
  filled: EmojiFilled,
  meaning: "Pick an emoji or react to a message.",
  category: "communication",
  keywords: ["smiley", "reaction", "face", "emoticon"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["EmojiAdd", "EmojiSmileSlight", "EmojiLaugh"],
    "lucide-react": ["Smile", "FaceSlightlySmiling", "SmilePlus", "FaceSlightlySmilingPlus"],
    "@mui/icons-material": ["EmojiEmotions", "Mood", "InsertEmoticon"],
    "@tabler/icons-react": ["IconMoodSmile"],
  },
} satisfies IconDefinition;
