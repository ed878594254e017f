// These are ours, not Spark's. No handler catches class XX, so a script cannot mistake one for a fault in its data.

export const COMPILER_REQUIRED = {
  name: "COMPILER_REQUIRED",
  state: "XXS03",
  message: '{detail} Import createSession from "sqlpsm" instead of "sqlpsm/runtime".',
} as const;

export const INTERRUPTED = { name: "INTERRUPTED", state: "XXS05", message: "{detail}" } as const;

export const INVALID_HOST_VALUE = { name: "INVALID_HOST_VALUE", state: "22023", message: "{detail}" } as const;

export const LIBRARY_NOT_FOUND = {
  name: "LIBRARY_NOT_FOUND",
  state: "XXS20",
  message: "This needs the package {name}, which is left out of bundles and could not be loaded here: {cause}",
} as const;

export const LIMIT_EXCEEDED = {
  name: "LIMIT_EXCEEDED",
  state: "XXS02",
  message: "The limit on {limit} is {maximum}, and this goes past it.",
} as const;

export const NOT_IMPLEMENTED = {
  name: "NOT_IMPLEMENTED",
  state: "XXS01",
  message: "sqlpsm does not support {feature}.",
} as const;

export const NOT_SUPPORTED_ON_SPARK = {
  name: "NOT_SUPPORTED_ON_SPARK",
  state: "XXS21",
  message: "A remote session cannot run {feature}. {advice}",
} as const;

export const SPARK_CONNECTION_FAILED = {
  name: "SPARK_CONNECTION_FAILED",
  state: "XXS22",
  message: "{detail}",
} as const;

export const STALE_MODULE = { name: "STALE_MODULE", state: "XXS04", message: "{detail}" } as const;

export const UNREADABLE_SOURCE = { name: "UNREADABLE_SOURCE", state: "XXS09", message: "{detail}" } as const;
