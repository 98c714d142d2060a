import { Icon } from "@icon-contract/icons";
import {
  createContext,
  createElement as h,
  startTransition,
  useContext,
  useEffect,
  useState,
} from "react";

const Theme = createContext();

function ThemedIcon(props) {
  return h(Icon, { ...props, ...useContext(Theme) });
}

export function ThemedPage({ icons }) {
  const [theme, setTheme] = useState({ size: 16 });
  const [added, setAdded] = useState([]);

  useEffect(() => {
    // An update from the very first effect, as a theme that reads localStorage makes.
    setTheme({ size: 20 });
    window.page = { setTheme, setAdded, startTransition };
  }, []);

  const children = [...icons, ...added].map((props, key) => h(ThemedIcon, { key, ...props }));
  return h(Theme.Provider, { value: theme }, children);
}
