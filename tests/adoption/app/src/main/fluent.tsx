import { bundleIcon, iconFilledClassName, iconRegularClassName } from "@fluentui/react-icons/utils";
import { Info16Regular, Info20Regular, Info24Filled } from "@fluentui/react-icons/svg/info";
import { Home24Filled, Home24Regular } from "@fluentui/react-icons/svg/home";
import { TextBold24Regular } from "@fluentui/react-icons/svg/text-bold";
import { TextBold24Regular_de } from "@fluentui/react-icons/svg/text-bold_de";

const Home = bundleIcon(Home24Filled, Home24Regular);
const styles = `.chosen > .${iconFilledClassName} { display: inline; color: red; }
  .chosen > .${iconRegularClassName} { display: none; }`;

export default {
  "styled halves": ["chosen", "other"].map((className) => (
    <span key={className} className={className}>
      <style>{styles}</style>
      <Home />
    </span>
  )),
  "the provider's attribute": (
    <span className="bar">
      <Info16Regular />
    </span>
  ),
  sizes: [<Info16Regular key={1} />, <Info20Regular key={2} />, <Info24Filled key={3} />],
  languages: [<TextBold24Regular key={1} />, <TextBold24Regular_de key={2} />],
};
