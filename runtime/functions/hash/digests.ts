import { hmac } from "@noble/hashes/hmac.js";
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex, type CHash } from "@noble/hashes/utils.js";
import { condition, INVALID_PARAMETER_VALUE } from "../../errors/index.js";

export const md5Digest = (bytes: Uint8Array): string => bytesToHex(md5(bytes));
export const sha1Digest = (bytes: Uint8Array): string => bytesToHex(sha1(bytes));

/** NULL for a length that SHA-2 does not have. 0 means 256. */
export function sha2Digest(bytes: Uint8Array, bits: number): string | null {
  const hash = [sha224, sha256, sha384, sha512].find(({ outputLen }) => outputLen * 8 === (bits || 256));
  return hash ? bytesToHex(hash(bytes)) : null;
}

export function authenticationCode(key: Uint8Array, message: Uint8Array, algorithm: string): Uint8Array {
  if (key.length === 0) {
    throw condition(INVALID_PARAMETER_VALUE, { detail: "The key of hmac cannot be empty." }, "HMAC_CRYPTO_ERROR");
  }
  const hashes: Partial<Record<string, CHash>> = {
    MD5: md5,
    SHA1: sha1,
    SHA224: sha224,
    SHA256: sha256,
    SHA384: sha384,
    SHA512: sha512,
  };
  const hash = hashes[algorithm.toUpperCase().replace("SHA-", "SHA")];
  if (hash) return hmac(hash, key, message);
  const detail = `hmac has no algorithm '${algorithm}'. Use MD5, SHA-1, SHA-224, SHA-256, SHA-384 or SHA-512.`;
  throw condition(INVALID_PARAMETER_VALUE, { detail }, "HMAC_ALGORITHM");
}
