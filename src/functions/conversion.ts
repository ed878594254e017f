import {
  BIGINT,
  BINARY,
  BOOLEAN,
  DATE,
  type DataType,
  DOUBLE,
  decimalType,
  FLOAT,
  INT,
  SMALLINT,
  STRING,
  TIMESTAMP,
  TINYINT,
  typeName,
} from "../../runtime/values/types.js";
import { stringLiteral } from "../typed/build.js";
import { cast } from "../types/cast.js";
import { ANY } from "../types/rules.js";
import type { BuiltFunction, Family } from "./declaration.js";

const castFunction = (type: DataType): BuiltFunction => ({
  names: [type.kind],
  parameters: [{ name: "value", type: ANY }],
  build: ([value], { ansi }) => cast(value, type, ansi ? "ansi" : "legacy"),
});

const TIME: DataType = { kind: "time", precision: 6 };

const casts = [
  BOOLEAN,
  TINYINT,
  SMALLINT,
  INT,
  BIGINT,
  FLOAT,
  DOUBLE,
  decimalType(10, 0),
  STRING,
  BINARY,
  DATE,
  TIME,
  TIMESTAMP,
].map(castFunction);

export const castFunctionNames: ReadonlySet<string> = new Set(casts.flatMap(({ names }) => names));

export const conversion: Family = {
  title: "Conversion",
  functions: [
    ...casts,
    {
      names: ["typeof"],
      parameters: [{ name: "value", type: ANY }],
      build: ([value]) => stringLiteral(typeName(value.type)),
    },
  ],
};
