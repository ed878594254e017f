import type { Family } from "../declaration.js";
import { csvFunctions } from "./csv.js";
import { jsonFunctions } from "./json.js";
import { variantFunctions } from "./variant.js";
import { xmlFunctions } from "./xml.js";

export const documentFamilies: readonly Family[] = [jsonFunctions, csvFunctions, xmlFunctions, variantFunctions];
