import "@icon-contract/icons/styles.css";
