// A picker shows every icon, so it takes them all in its bundle instead of making a request for each.
import "@icon-contract/icons/eager";
import { mount } from "../shell/mount.js";
import { GalleryPage } from "./gallery-page.js";

mount(<GalleryPage />);
