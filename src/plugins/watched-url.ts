import { pathToFileURL } from "node:url";

export const WATCHED = "?sqlpsm-watched";

/** `node --watch` follows imports. This one gives an empty module, and makes it watch the file. */
export const watchedUrl = (path: string): string => pathToFileURL(path).href + WATCHED;
