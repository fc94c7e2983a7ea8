// Given to `node --require` before start.cjs, this saves what the run has compiled when it ends.
const { writeFileSync } = require("node:fs");
const process = require("node:process");

process.on("exit", () => {
  const { script, compiled } = require(process.argv[1]);
  writeFileSync(compiled, script.createCachedData());
});
