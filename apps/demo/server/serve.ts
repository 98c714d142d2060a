import { fileURLToPath } from "node:url";
import { createDemoServer } from "./demo-server.js";
import { HOST, listen } from "./listen.js";

const DEFAULT_PORT = 4180;
const DATA_FILE = fileURLToPath(new URL("../data/screen.json", import.meta.url));

function wantedPort(): number {
  const setting = process.env.PORT?.trim();
  if (!setting) return DEFAULT_PORT;
  if (/^\d+$/.test(setting) && Number(setting) <= 65_535) return Number(setting);
  throw new Error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(setting)}.`);
}

try {
  const wanted = wantedPort();
  const port = await listen(createDemoServer(DATA_FILE), wanted);
  if (wanted !== 0 && port !== wanted) console.log(`Port ${wanted} is in use; using ${port}.`);
  console.log(`
  Demo     http://${HOST}:${port}/
  Projects http://${HOST}:${port}/projects/
  Gallery  http://${HOST}:${port}/gallery/
  Data     ${DATA_FILE}

  Edit the data file and reload the page. Ctrl+C stops the server.`);
} catch (error) {
  console.error(`Could not serve the demo: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
