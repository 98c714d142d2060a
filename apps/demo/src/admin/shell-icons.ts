// The page's own icons travel in its bundle: they draw before any data, and with the server down.
import "@icon-contract/icons/eager/error";
import "@icon-contract/icons/eager/theme-dark";
import "@icon-contract/icons/eager/theme-light";
