// The gallery shows every icon, so it takes them all in its bundle instead of making a request for each.
import "@icon-contract/icons/eager";
// The shell comes first, so that the page's styles override its own.
import { mount } from "@icon-contract/gallery/shell";
import { GalleryPage } from "@icon-contract/gallery/page";
import { SITE } from "../site.js";

mount(
  <GalleryPage site={SITE} project={{ name: "@icon-contract/icons", command: "pnpm icons" }} />,
);
