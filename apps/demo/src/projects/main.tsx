import { mount } from "@icon-contract/gallery/shell";
import "demo-icons/picker.css";
import "demo-icons/styles.css";
import "../admin/shell-icons.js";
import { ProjectsPage } from "./projects-page.js";

mount(<ProjectsPage />);
