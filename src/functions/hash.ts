import { BIGINT, BINARY, type DataType, INT, STRING, structType } from "../../runtime/values/types.js";
import { attemptOn, call, construct, data, literal, stringLiteral } from "../typed/build.js";
import type { RuntimeName } from "../typed/expression.js";
import { containsType } from "../types/classes.js";
import { ANY, mismatch } from "../types/rules.js";
import type { BuiltFunction, Family, Parameter } from "./declaration.js";

const hashOfValues = (name: string, implementation: RuntimeName, returns: DataType): BuiltFunction => ({
  names: [name],
  parameters: [{ name: "value", type: ANY, rest: true }],
  build(operands) {
    const row = structType(operands.map(({ type }) => ({ name: "value", type })));
    for (const refused of ["map", "variant"]) {
      if (!containsType(row, ({ kind }) => kind === refused)) continue;
      throw mismatch(
        `${name} takes no ${refused}, since equal ones may hash differently.`,
        `HASH_${refused.toUpperCase()}_TYPE`,
      );
    }
    return call(implementation, [construct(operands, row), data(row)], returns);
  },
});

const INPUT: Parameter = { name: "input", type: BINARY };
const KEY: Parameter = { name: "key", type: BINARY };
const NO_BYTES = literal(new Uint8Array(), BINARY);
const ASSOCIATED_DATA: Parameter = { name: "aad", type: BINARY, default: NO_BYTES };

const CIPHER: readonly Parameter[] = [
  INPUT,
  KEY,
  { name: "mode", type: STRING, default: stringLiteral("GCM") },
  { name: "padding", type: STRING, default: stringLiteral("DEFAULT") },
];

export const hash: Family = {
  title: "Hashes and ciphers",
  functions: [
    hashOfValues("hash", "murmur3OfValue", INT),
    hashOfValues("xxhash64", "xxhash64OfValue", BIGINT),
    { names: ["crc32"], parameters: [INPUT], returns: BIGINT, implementation: "crc32Checksum" },
    { names: ["md5"], parameters: [INPUT], returns: STRING, implementation: "md5Digest" },
    { names: ["sha1", "sha"], parameters: [INPUT], returns: STRING, implementation: "sha1Digest" },
    {
      names: ["sha2"],
      parameters: [INPUT, { name: "bits", type: INT }],
      returns: STRING,
      implementation: "sha2Digest",
      nulls: "introduce",
    },
    {
      names: ["hmac"],
      parameters: [
        KEY,
        { name: "message", type: BINARY },
        { name: "algorithm", type: STRING, default: stringLiteral("SHA-256") },
      ],
      returns: BINARY,
      implementation: "authenticationCode",
    },
    {
      names: ["aes_encrypt"],
      parameters: [...CIPHER, { name: "iv", type: BINARY, default: NO_BYTES }, ASSOCIATED_DATA],
      returns: BINARY,
      implementation: "aesEncrypt",
      volatile: true,
    },
    { names: ["aes_decrypt"], parameters: [...CIPHER, ASSOCIATED_DATA], returns: BINARY, implementation: "aesDecrypt" },
    {
      names: ["try_aes_decrypt"],
      parameters: [...CIPHER, ASSOCIATED_DATA],
      build: (operands) => attemptOn(operands, (shared) => call("aesDecrypt", shared, BINARY)),
    },
  ],
};
