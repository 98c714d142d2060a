import type { IconType } from "react-icons";
import { FaBeer, FaRegStar, FaStar } from "react-icons/fa";
import { FcCheckmark, FcGoogle } from "react-icons/fc";
import { FiHeart } from "react-icons/fi";

const stars: IconType[] = [FaStar, FaRegStar, FiHeart];

export default {
  baseline: <FaBeer />,
  "colour under a class": <FaBeer size={40} color="red" className="text-blue" />,
  lines: <FiHeart size="2em" strokeWidth={1} fill="gold" />,
  "colours of their own": [<FcGoogle key={1} size={40} />, <FcCheckmark key={2} size={40} />],
  values: stars.map((Star, key) => <Star key={key} size={36} color="green" />),
};
