import type { ComponentProps, ComponentType, SVGProps } from "react";
import {
  ArrowLeft,
  Circle,
  Home,
  HomeIcon,
  Loader2,
  Star,
  Tag,
  Trash2,
  type LucideIcon,
  type LucideProps,
} from "lucide-react";
import * as all from "lucide-react";

const Own = ({ size, ...props }: LucideProps) => (
  <svg width={size} height={size} {...props}>
    <circle r={9} />
  </svg>
);
const items: { icon: LucideIcon }[] = [{ icon: Trash2 }, { icon: Star }];
const plain: ComponentType<SVGProps<SVGSVGElement>> = Tag;
const Spinner = (props: ComponentProps<"svg">) => <Loader2 role="status" {...props} />;
const Sized = ({ size, width }: { size?: number; width?: number }) => (
  <>
    <Home size={size} />
    <Tag size={size} strokeWidth={width} />
  </>
);

export default {
  "default size": <Trash2 />,
  "no mirroring": <ArrowLeft />,
  aliases: [<Home key={1} />, <HomeIcon key={2} />, <all.Bell key={3} />],
  baseline: <Star size="1em" />,
  "stroke width": <Trash2 size={48} strokeWidth={1} />,
  "absolute stroke width": <Trash2 size={48} absoluteStrokeWidth />,
  "width from a class": <Trash2 className="size-10 stroke-1" />,
  "colour under a class": (
    <span className="muted">
      <Star color="red" />
    </span>
  ),
  translucent: <Trash2 size={48} color="#00f8" />,
  "fill prop": <Star size={40} fill="gold" />,
  "fill class": <Circle className="fill-current text-blue" />,
  "paint from a stylesheet": <Star className="starred size-10" />,
  values: items.map((item, key) => (
    <item.icon key={key} size={40} strokeWidth={1} color="red" fill="gold" />
  )),
  "values of React's type": [plain, Own].map((Glyph, key) => (
    <Glyph key={key} width={30} height={30} />
  )),
  spread: <Spinner className="size-10" />,
  "props that may be missing": <Sized />,
  "props known at run time": <Sized size={40} width={3} />,
};
