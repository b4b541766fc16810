using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [
    (name = "shop", worker = (
      modules = [(name = "worker.js", esModule = embed "dist-worker/worker.js")],
      # From before workerd had weak references.
      compatibilityDate = "2025-01-01",
      globalOutbound = "server",
    )),
    (name = "server", external = (http = ())),
  ],
);
