import { BellIcon, HeartFillIcon, RepoIcon, XIcon, type Icon } from "@primer/octicons-react";

const tabs: Icon[] = [RepoIcon, HeartFillIcon];

export default {
  "default size": <BellIcon />,
  "a drawing per size": [12, 20, 24, 40].map((key) =>
    key < 24 ? <XIcon key={key} size={12} /> : <XIcon key={key} size={24} />,
  ),
  "named size": <BellIcon size="medium" fill="red" />,
  aligned: <HeartFillIcon size={24} verticalAlign="middle" />,
  values: tabs.map((Tab, key) => <Tab key={key} size={32} />),
};
