// A second process for processes.test.ts: `<folder> die <call>` or `<folder> count <times>`.
import { FileAccess } from "#files/file-access.ts";
import { nodeDisk } from "#files/node-disk.ts";
import { fingerprintOf } from "#files/safeguards.ts";
import { StagedFiles } from "#files/staged-files.ts";

const [cwd, job, number] = process.argv.slice(2);
const begin = (disk) => new StagedFiles(new FileAccess({ disk, cwd, allowWrite: ["out"] }));

/** Saves two files and moves a folder, and is killed just before the given change to the disk. */
function saveAndDie(fatalCall) {
  const disk = { ...nodeDisk };
  let calls = 0;
  for (const name of ["create", "rename", "duplicate", "remove", "makeFolder", "removeFolder"]) {
    disk[name] = (...args) => {
      if (++calls === fatalCall) process.kill(process.pid, "SIGKILL");
      return nodeDisk[name](...args);
    };
  }
  const files = begin(disk);
  for (const path of ["out/x/a", "out/x/b"]) files.write(path, "new");
  files.move("out/y", "out/z");
  files.commit();
}

/** Adds one to a counter so many times, trying again whenever it is told that another process won. */
function count(times) {
  for (let done = 0; done < times; ) {
    const files = begin(nodeDisk);
    const bytes = files.read("out/counter");
    try {
      files.write("out/counter", String(Number(Buffer.from(bytes)) + 1), { expected: fingerprintOf(bytes) });
      files.commit();
      done++;
    } catch (error) {
      if (error.code !== "ESTALE") throw error;
    }
  }
}

if (job === "die") saveAndDie(Number(number));
else count(Number(number));
