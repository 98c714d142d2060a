import { bundleIcon, type FluentIcon } from "@fluentui/react-icons/utils";
import { AddFilled, AddRegular } from "@fluentui/react-icons/svg/add";
import { Delete16Regular, Delete48Regular, DeleteFilled } from "@fluentui/react-icons/svg/delete";
import { HeartFilled, Heart32Regular } from "@fluentui/react-icons/svg/heart";
import { Mail48Filled, MailRegular } from "@fluentui/react-icons/svg/mail";
import { PauseRegular } from "@fluentui/react-icons/svg/pause";
import { PlayFilled, PlayRegular } from "@fluentui/react-icons/svg/play";

const Add = bundleIcon(AddFilled, AddRegular);
const Reversed = bundleIcon(PlayRegular, PlayFilled);
const uneven = [
  bundleIcon(Mail48Filled, MailRegular),
  bundleIcon(HeartFilled, Heart32Regular),
  bundleIcon(PauseRegular, Delete48Regular),
];
const Own: FluentIcon = (props) => (
  <svg {...props}>
    <circle r={9} />
  </svg>
);
const glyphs: FluentIcon[] = [PlayRegular, PauseRegular, bundleIcon(PlayFilled, PlayRegular)];

export default {
  baseline: <DeleteFilled primaryFill="red" />,
  "each size's own drawing": [<Delete16Regular key={1} />, <Delete48Regular key={2} />],
  pair: [true, false].map((on, key) => <Add key={key} filled={on} fontSize={40} />),
  "filled halves of another size": uneven.map((Pair, key) => <Pair key={key} filled />),
  "regular halves of another size": uneven.map((Pair, key) => <Pair key={key} />),
  "own component": <Own width={20} height={20} />,
  "reversed pair": [true, false].map((on, key) => <Reversed key={key} filled={on} fontSize={40} />),
  values: glyphs.map((Glyph, key) => (
    <Glyph key={key} primaryFill="red" filled width={5} fontSize={32} />
  )),
};
