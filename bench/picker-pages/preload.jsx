import { Icon, preload } from "bench-icons";
import "bench-icons/styles.css";
import { timeMenu } from "./menu.jsx";

timeMenu({ after: preload, icon: (name) => <Icon name={name} size={20} /> });
