// Only the server build reads the `ssr` part. The pages are built with Vite's defaults.
export default {
  ssr: { noExternal: ["@fluentui/react-icons"] },
};
