import { House, Home, Star, Trash2, type LucideIcon } from "lucide-react";

const Badged = ({ icon: I }: { icon: LucideIcon }) => (
  <I size={40}>
    <circle cx={19} cy={5} r={4} fill="red" />
  </I>
);
const items = [{ icon: Trash2 }, { icon: Home }];

export default {
  displayName: (
    <>
      {[Trash2, House, Home].map((it) => it.displayName?.slice(0, 2)).join()}
      {Star.displayName}
      {typeof Star}
      <Star />
    </>
  ),
  "width from a stylesheet": <Star size={40} className="hairline" />,
  "width from a style": items.map((item, key) => (
    <item.icon key={key} size={40} style={{ strokeWidth: 0.5 }} />
  )),
  "absolute width of a value": items.map((item, key) => (
    <item.icon key={key} size={48} absoluteStrokeWidth />
  )),
  "a child selector": <Trash2 size={40} className="second-red" />,
  "the provider's class": (
    <span className="bar">
      <Star />
    </span>
  ),
  dashes: <Star size={40} strokeDasharray="2 4" strokeLinecap="butt" />,
  "children of a value": <Badged icon={Star} />,
  "children of a tag": (
    <Star size={40}>
      <circle cx={12} cy={12} r={2} />
    </Star>
  ),
};
