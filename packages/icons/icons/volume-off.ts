import {
  SpeakerMuteFilled,
  SpeakerMuteRegular,
} from "@fluentui/react-icons/headless/svg/speaker-mute";
import type { IconDefinition } from "@icon-contract/compiler";

export default {
  regular: SpeakerMuteRegular,
  filled: SpeakerMuteFilled,
  meaning: "Silence the sound, or show that it is muted; `microphone-off` silences the user.",
  category: "media",
  keywords: ["mute", "silent", "speaker", "sound"],
  since: "1.0.0",
  equivalents: {
    "@fluentui/react-icons": ["SpeakerOff"],
    "lucide-react": ["VolumeX", "VolumeOff"],
    "@mui/icons-material": ["VolumeOff", "VolumeMute"],
    "@tabler/icons-react": ["IconVolumeOff", "IconVolume3"],
  },
} satisfies IconDefinition;
