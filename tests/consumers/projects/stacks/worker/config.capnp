using Workerd = import "/workerd/workerd.capnp";

const worker :Workerd.Worker = (
  modules = [(name = "main.js", esModule = embed "main.js")],
  compatibilityDate = "2025-10-01",
);

# Two isolates of the same code, and a test that prints the answers to two requests to each.
const config :Workerd.Config = (
  services = [
    (name = "first", worker = .worker),
    (name = "second", worker = .worker),
    (name = "client", worker = (
      modules = [(name = "client.js", esModule = embed "client.js")],
      compatibilityDate = "2025-10-01",
      bindings = [
        (name = "first", service = "first"),
        (name = "second", service = "second"),
        (name = "icon", fromEnvironment = "ICON"),
      ],
    )),
  ],
);
