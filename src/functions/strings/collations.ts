import { describeCollation } from "../../../runtime/values/collation.js";
import { arrayType, STRING, structType } from "../../../runtime/values/types.js";
import type { Row } from "../../../runtime/values/value.js";
import { literal, retype, stringLiteral } from "../../typed/build.js";
import type { Expression } from "../../typed/expression.js";
import { collatedString, collationsIn, INDETERMINATE } from "../../types/collation.js";
import { allCollations, canonicalCollation } from "../../types/collation-names.js";
import { ANY, mismatch, sqlName } from "../../types/rules.js";
import type { CallSite, FunctionDeclaration } from "../declaration.js";
import { onlyText, requireConstant, text } from "./parameters.js";

function collate([source, name]: readonly Expression[], site: CallSite): Expression {
  if (source.type.kind !== "string" && source.type.kind !== "void") {
    throw mismatch(`Only a string has a collation, and this is ${sqlName(source.type)}.`);
  }
  const collation = canonicalCollation(String(requireConstant(name, "collation", site)));
  return { ...retype(source, collatedString(collation)), collationStrength: "explicit" };
}

function collationName([source]: readonly Expression[]): Expression {
  const [name = "UTF8_BINARY"] = collationsIn(source.type);
  return stringLiteral(name === INDETERMINATE ? name : `SYSTEM.BUILTIN.${name}`);
}

const COLUMNS = "CATALOG SCHEMA NAME LANGUAGE COUNTRY ACCENT_SENSITIVITY CASE_SENSITIVITY PAD_ATTRIBUTE ICU_VERSION";

/** `Intl` knows countries by two letters only. */
const REGIONS: Readonly<Record<string, string | undefined>> = {
  AFG: "AF",
  AUT: "AT",
  BIH: "BA",
  CAN: "CA",
  CHN: "CN",
  HKG: "HK",
  IDN: "ID",
  IND: "IN",
  ISR: "IL",
  MAC: "MO",
  MNE: "ME",
  SAU: "SA",
  SGP: "SG",
  SRB: "RS",
  TWN: "TW",
  USA: "US",
};

function listCollations(): Expression {
  const languages = new Intl.DisplayNames("en", { type: "language" });
  const countries = new Intl.DisplayNames("en", { type: "region" });
  const rows = allCollations().map((name): Row => {
    const { base, locale, ignoresAccents, ignoresCase, ignoresTrailingSpaces } = describeCollation(name);
    const region = REGIONS[base.slice(-3)];
    return [
      "SYSTEM",
      "BUILTIN",
      name,
      (locale && base !== "UNICODE" && languages.of(base.split("_")[0])) || null,
      (region && countries.of(region)) || null,
      ignoresAccents ? "ACCENT_INSENSITIVE" : "ACCENT_SENSITIVE",
      ignoresCase ? "CASE_INSENSITIVE" : "CASE_SENSITIVE",
      ignoresTrailingSpaces ? "RTRIM" : "NO_PAD",
      // The ICU behind `Intl` is the host's, which does not tell its version.
      null,
    ];
  });
  const type = structType(COLUMNS.split(" ").map((name) => ({ name, type: STRING })));
  return { kind: "generator", type, rows: literal(rows, arrayType(type)), outer: false };
}

export const collations: readonly FunctionDeclaration[] = [
  { names: ["collate"], parameters: [{ name: "expr", type: ANY }, text("collationName")], build: collate },
  { names: ["collation"], parameters: [onlyText("expr")], build: collationName, dropsCollation: true },
  { names: ["collations"], kind: "generator", parameters: [], build: listCollations },
];
