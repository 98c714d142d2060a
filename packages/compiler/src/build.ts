import { compileContract } from "./compile-contract.js";
import { ContractError } from "./contract-error.js";
import { generateFiles, writeGenerated } from "./generate.js";
import { packageDist } from "./package-dist.js";
import { packageRoot } from "./package-root.js";

try {
  const contract = await compileContract(packageRoot);
  writeGenerated(generateFiles(contract, packageRoot), packageRoot);
  process.chdir(packageRoot);
  await packageDist();
  console.log(`Built ${contract.icons.length} icons of contract ${contract.version}.`);
} catch (error) {
  if (!(error instanceof ContractError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
