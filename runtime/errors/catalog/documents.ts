export const INVALID_OPTIONS = { name: "INVALID_OPTIONS", state: "42K06", message: "{detail}" } as const;

export const INVALID_SCHEMA = { name: "INVALID_SCHEMA", state: "42K07", message: "{detail}" } as const;
