import { CANNOT_DECODE_URL, condition, INVALID_URL } from "../../errors/index.js";
import { COLLECTION_SIZE, checkLimit } from "../../limits.js";
import { binaryToString, stringToBinary } from "../../values/utf8.js";
import { bytesAsText, textAsBytes } from "./bytes.js";
import { mapCharacters } from "./searching.js";

/** As an HTML form does it: a space is `+`. */
export function encodeUrl(text: string): string {
  const encode = (byte: string): string =>
    byte === " "
      ? "+"
      : /[\w.*-]/.test(byte)
        ? byte
        : `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return mapCharacters(bytesAsText(stringToBinary(text)), encode);
}

export function decodeUrl(url: string): string {
  if (/%(?![0-9a-f]{2})/i.test(url)) throw condition(CANNOT_DECODE_URL, { url: `'${url}'` });
  checkLimit(COLLECTION_SIZE, url.length);
  const decode = (token: string): string => (token === "+" ? " " : String.fromCharCode(Number(`0x${token.slice(1)}`)));
  return binaryToString(textAsBytes(bytesAsText(stringToBinary(url)).replace(/\+|%../g, decode)));
}

// Spark follows RFC 2396 and leaves each part as written. JavaScript's URL accepts more, and normalises.
const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
const FORBIDDEN = /[\p{Cc}\p{Z}"<>\\^`{|}]|%(?![0-9a-f]{2})|#.*#/iu;
const SERVER = /^(?:([^@[\]]*)@)?(\[[0-9a-f:.%]+\]|[a-z0-9.-]+)(?::\d*)?$/i;

function isHost(host: string): boolean {
  if (host.startsWith("[")) return true;
  const labels = host.replace(/\.$/, "").split(".");
  if (labels.length === 4 && labels.every((label) => /^\d+$/.test(label) && Number(label) < 256)) return true;
  const endsInNumber = labels.length > 1 && /^\d/.test(labels[labels.length - 1]);
  return !endsInNumber && labels.every((label) => !/^$|^-|-$/.test(label));
}

function partsOfUrl(url: string): Map<string, string | undefined> | undefined {
  const match = PARTS.exec(url);
  if (match === null || FORBIDDEN.test(url)) return undefined;
  const [, protocol, authority, path, query, fragment] = match;
  const parts = new Map<string, string | undefined>([
    ["PROTOCOL", protocol],
    ["REF", fragment],
  ]);
  if (protocol !== undefined && !/^[a-z][a-z0-9+.-]*$/i.test(protocol)) return undefined;
  const isBare = path === "" && query === undefined;
  if (protocol !== undefined && authority === undefined && !path.startsWith("/")) return isBare ? undefined : parts;
  const server = SERVER.exec(authority ?? "");
  if (/[[\]]/.test(server ? path : authority + path) || (authority === "" && isBare && fragment === undefined)) {
    return undefined;
  }
  if (server && isHost(server[2])) parts.set("USERINFO", server[1]).set("HOST", server[2]);
  return parts
    .set("AUTHORITY", authority || undefined)
    .set("PATH", path)
    .set("QUERY", query)
    .set("FILE", query === undefined ? path : `${path}?${query}`);
}

export function urlPart(url: string, part: string): string | null {
  const parts = partsOfUrl(url);
  if (parts === undefined) throw condition(INVALID_URL, { url: `'${url}'` });
  return parts.get(part) ?? null;
}

export function urlParameter(url: string, part: string, key: string): string | null {
  const query = part === "QUERY" ? urlPart(url, part) : null;
  const pair = query?.split("&").find((candidate) => candidate.startsWith(`${key}=`));
  return pair?.slice(key.length + 1) ?? null;
}
