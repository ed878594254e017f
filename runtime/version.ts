/** The version in package.json. A module runs only on the version that built it. */
export const VERSION = "0.1.0";
