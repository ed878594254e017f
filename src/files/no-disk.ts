// What a bundle for a browser has in place of disk.ts.

import { condition, FAILED_WRITE_FILE } from "../../runtime/errors/index.js";
import type * as Disk from "./disk.js";
import { unreadable } from "./failures.js";

export const findFiles: typeof Disk.findFiles = async ({ path }) => {
  throw unreadable({ file: path }, "This host has no file system. Fetch the file, and give its bytes to session.load.");
};

export const replaceFile: typeof Disk.replaceFile = async (where) => {
  throw condition(FAILED_WRITE_FILE, { where, detail: "This host has no file system." });
};
