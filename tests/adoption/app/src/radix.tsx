import { CheckIcon, Cross2Icon, StarFilledIcon, StarIcon } from "@radix-ui/react-icons";

export default {
  "default size": <Cross2Icon />,
  sized: <CheckIcon width={45} height={45} color="red" className="text-blue" />,
  values: [StarIcon, StarFilledIcon].map((Star, key) => <Star key={key} className="size-10" />),
};
