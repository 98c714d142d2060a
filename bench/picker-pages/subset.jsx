import { Icon } from "bench-icons";
import "bench-icons/styles.css";
import { timeMenu } from "./menu.jsx";

timeMenu({
  beside: () => import("bench-icons/eager/subsets/menu"),
  icon: (name) => <Icon name={name} size={20} />,
});
