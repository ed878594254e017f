import type { Family } from "../declaration.js";
import { subscripts } from "./access.js";
import { arrays } from "./arrays.js";
import { generators } from "./generators.js";
import { higherOrder } from "./higher-order.js";
import { maps } from "./maps.js";
import { sequences } from "./sequence.js";
import { structs } from "./structs.js";
import { vectors } from "./vectors.js";

export const collectionFamilies: readonly Family[] = [
  {
    title: "Arrays, maps and structs",
    functions: [...subscripts, ...arrays, ...sequences, ...maps, ...structs, ...vectors],
  },
  { title: "Higher-order functions", functions: higherOrder },
  { title: "Generators", functions: generators },
];
