import {
  IconBolt,
  IconHeart,
  IconHeartFilled,
  Icon24Hours,
  type Icon,
  type IconProps,
} from "@tabler/icons-react";

const links: { icon: Icon }[] = [{ icon: IconBolt }, { icon: IconHeartFilled }];
const Hours = (props: IconProps) => <Icon24Hours {...props} />;

export default {
  "default size": <IconHeart />,
  stroke: <IconBolt size={48} stroke={1} color="red" />,
  filled: <IconHeartFilled size="2rem" stroke={1.5} color="red" />,
  "fill prop": <IconHeart fill="gold" title="Liked" />,
  "size in calc": <IconBolt size="calc(2rem * 1)" />,
  values: links.map((link, key) => <link.icon key={key} size={40} stroke={1} />),
  spread: <Hours size={48} stroke={3} />,
};
