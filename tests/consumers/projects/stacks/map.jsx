import { Icon, preload } from "@icon-contract/icons";
import { divIcon, map, marker } from "leaflet";
import { renderToStaticMarkup } from "react-dom/server";

const shops = map("root").setView([0, 0], 1);

await preload("location");
const html = renderToStaticMarkup(<Icon name="location" size="lg" title="Shop" />);
marker([0, 0], { icon: divIcon({ html, className: "", iconSize: [32, 32] }) }).addTo(shops);
