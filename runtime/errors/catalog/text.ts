export const EXCEED_LIMIT_LENGTH = {
  name: "EXCEED_LIMIT_LENGTH",
  state: "54006",
  message: "The string is longer than the {limit} characters that its type allows.",
} as const;
