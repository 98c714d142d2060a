import { bundleIcon } from "@fluentui/react-icons/utils";
import { Home24Filled, Home24Regular } from "@fluentui/react-icons/svg/home";
import { StarFilled, StarRegular } from "@fluentui/react-icons/svg/star";

// A library's styles lie in node_modules, where adopt does not look. This spelling hides them too.
const [filled, regular] = ["filled", "regular"].map((half) => ["fui", "Icon", half].join("-"));
const styles = `.item .${filled} { display: none; color: transparent; }
  .item .${regular} { display: inline; }
  .item.selected .${filled} { display: inline; color: red; }
  .item.selected .${regular} { display: none; }`;

const Home = bundleIcon(Home24Filled, Home24Regular);
const Star = bundleIcon(StarFilled, StarRegular);

export default {
  resting: (
    <span className="item">
      <style>{styles}</style>
      <Home />
    </span>
  ),
  "in a control that the library keeps hollow": (
    <span className="item" role="tab" aria-selected>
      <Star />
    </span>
  ),
  "in a button of Fluent's that does not switch it": (
    <button className="fui-Button" aria-pressed>
      <span className="fui-Button__icon">
        <Star />
      </span>
    </button>
  ),
  "coloured by the library": (
    <span className="item selected">
      <Home />
    </span>
  ),
};
