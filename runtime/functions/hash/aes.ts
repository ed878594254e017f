import { cbc, ecb, gcm } from "@noble/ciphers/aes.js";
import { type Cipher, concatBytes, randomBytes } from "@noble/ciphers/utils.js";
import { type Condition, condition, INVALID_PARAMETER_VALUE, UNSUPPORTED_FEATURE } from "../../errors/index.js";

interface Mode {
  readonly name: string;
  readonly padding: string;
  /** The length of the initialisation vector, which goes before the encrypted bytes. */
  readonly vectorLength: number;
  cipher(key: Uint8Array, vector: Uint8Array, associated: Uint8Array): Cipher;
}

const MODES: readonly Mode[] = [
  { name: "ECB", padding: "PKCS", vectorLength: 0, cipher: (key) => ecb(key) },
  { name: "CBC", padding: "PKCS", vectorLength: 16, cipher: (key, vector) => cbc(key, vector) },
  { name: "GCM", padding: "NONE", vectorLength: 12, cipher: (key, vector, associated) => gcm(key, vector, associated) },
];

const invalid = (detail: string, kind: string): Condition => condition(INVALID_PARAMETER_VALUE, { detail }, kind);
const unsupported = (detail: string, kind: string): Condition => condition(UNSUPPORTED_FEATURE, { detail }, kind);

function checkedMode(key: Uint8Array, name: string, padding: string, associated: Uint8Array): Mode {
  if (![16, 24, 32].includes(key.length)) {
    throw invalid(`An AES key has 16, 24 or 32 bytes, and this has ${key.length}.`, "AES_KEY_LENGTH");
  }
  const mode = MODES.find((candidate) => candidate.name === name.toUpperCase());
  if (mode === undefined || !["DEFAULT", mode.padding].includes(padding.toUpperCase())) {
    throw unsupported(`AES has no mode ${name} with padding ${padding}. Use GCM, or ECB or CBC with PKCS.`, "AES_MODE");
  }
  if (associated.length > 0 && mode.name !== "GCM")
    throw unsupported("Only GCM takes associated data.", "AES_MODE_AAD");
  return mode;
}

/** An empty vector means a random one. */
export function aesEncrypt(
  input: Uint8Array,
  key: Uint8Array,
  modeName: string,
  padding: string,
  givenVector: Uint8Array,
  associated: Uint8Array,
): Uint8Array {
  const { name, vectorLength, cipher } = checkedMode(key, modeName, padding, associated);
  const vector = givenVector.length > 0 ? givenVector : randomBytes(vectorLength);
  if (vector.length !== vectorLength) {
    throw vectorLength === 0
      ? unsupported(`${name} takes no initialisation vector.`, "AES_MODE_IV")
      : invalid(`${name} needs an initialisation vector of ${vectorLength} bytes.`, "AES_IV_LENGTH");
  }
  return concatBytes(vector, cipher(key, vector, associated).encrypt(input));
}

export function aesDecrypt(
  input: Uint8Array,
  key: Uint8Array,
  modeName: string,
  padding: string,
  associated: Uint8Array,
): Uint8Array {
  const { vectorLength, cipher } = checkedMode(key, modeName, padding, associated);
  try {
    return cipher(key, input.slice(0, vectorLength), associated).decrypt(input.slice(vectorLength));
  } catch {
    throw invalid("The input cannot be decrypted with this key and mode.", "AES_CRYPTO_ERROR");
  }
}
