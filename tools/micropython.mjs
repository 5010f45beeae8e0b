// MicroPython's WebAssembly build as a command, for computers that have no native one.
// Usage: node micropython.mjs BUILD [-X OPTION] (-c CODE | -m MODULE | FILE) [ARGUMENTS]
// It sees a copy of the current folder, with "lib" on its path.
import { readFileSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [build, ...words] = process.argv.slice(2);
const { loadMicroPython } = await import(pathToFileURL(build));
const micropython = await loadMicroPython({ heapsize: 64 << 20, stdout: console.log });

function copy(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) {
      micropython.FS.mkdirTree(`/${path}`);
      copy(path);
    } else {
      micropython.FS.writeFile(`/${path}`, readFileSync(path));
    }
  }
}
copy(".");

if (words[0] === "-X") words.splice(0, 2);
const flag = words[0].startsWith("-") ? words.shift() : "";
const file = flag === "-m" ? `lib/${words[0].replaceAll(".", "/")}.py` : words[0];
const code = flag === "-c" ? words[0] : readFileSync(file, "utf8");
try {
  micropython.runPython(`import sys; sys.path.append("/lib"); sys.argv[:] = ${JSON.stringify(words)}`);
  micropython.runPython(code);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
