import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "sqlpsm-projects-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A folder with these files, in which this checkout is installed. */
export function createProject(files) {
  const root = mkdtempSync(join(scratch, "project-"));
  const project = {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(project.path(name), "utf8"),
    write(name, text) {
      mkdirSync(dirname(project.path(name)), { recursive: true });
      writeFileSync(project.path(name), text);
    },
  };
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
    project.write(name, text);
  mkdirSync(project.path("node_modules"));
  symlinkSync(process.cwd(), project.path("node_modules/sqlpsm"), "junction");
  return project;
}

/** Waits for what a watcher will bring about. `poke` repeats the change, since a watcher may not be ready for the first. */
export async function until(condition, poke = () => {}) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 1200) throw new Error(`This never came true: ${condition}`);
    if (tries % 100 === 0) poke();
    await new Promise((resume) => setTimeout(resume, 50));
  }
}
