import { ArrowLeftIcon, BellIcon, HeartIcon, HouseIcon, type Icon } from "@phosphor-icons/react";

const tabs: { icon: Icon; on: boolean }[] = [
  { icon: HouseIcon, on: true },
  { icon: HouseIcon, on: false },
];

export default {
  baseline: <HeartIcon />,
  weights: (
    <>
      <BellIcon size={32} weight="thin" />
      <BellIcon size={32} weight="bold" />
      <BellIcon size={32} weight="duotone" color="red" />
    </>
  ),
  "two states": [true, false].map((on, key) => (
    <HeartIcon key={key} size={32} weight={on ? "fill" : "regular"} />
  )),
  "two other weights": [true, false].map((on, key) => (
    <BellIcon key={key} size={32} weight={on ? "bold" : "light"} />
  )),
  mirrored: <ArrowLeftIcon size={32} mirrored alt="On" />,
  values: tabs.map((tab, key) => (
    <tab.icon key={key} size={32} weight={tab.on ? "fill" : "regular"} />
  )),
};
