import { MusicNote2Filled, MusicNote2Regular } from "@fluentui/react-icons/headless/svg/music-note";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: MusicNote2Regular,
  filled: MusicNote2Filled,
  meaning: "Stand for a song or another audio file.",
  category: "media",
  keywords: ["song", "audio", "track", "melody"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["MusicNote1", "MusicNote2Play"],
    "lucide-react": ["Music", "EighthNotes", "Music2", "EighthNote", "FileMusic"],
    "@mui/icons-material": ["MusicNote", "Audiotrack", "LibraryMusic"],
    "@tabler/icons-react": ["IconMusic"],
  },
} satisfies IconDefinition;
