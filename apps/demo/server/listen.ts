import { once } from "node:events";
import type { Server } from "node:http";

export const HOST = "127.0.0.1";

/** Listens on loopback, on `port` or else on any free one, and gives the port it got. */
export async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    const isTaken = error instanceof Error && "code" in error && error.code === "EADDRINUSE";
    if (!isTaken) throw error;
    await once(server.listen(0, HOST), "listening");
  }
  const address = server.address();
  if (typeof address !== "object" || !address) throw new Error("The server has no port.");
  return address.port;
}
