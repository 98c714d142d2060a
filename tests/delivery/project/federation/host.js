await import("../src/main.jsx");
window.showRemote = async () => window.show((await import("remote")).button);
