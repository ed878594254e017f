// Java's named classes, each as the inside of a JavaScript class.

const UNICODE_WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;

/** What each POSIX class means by default, and under the flag `U`. */
const POSIX: Readonly<Record<string, readonly [string, string]>> = {
  Lower: ["a-z", "\\p{Lowercase}"],
  Upper: ["A-Z", "\\p{Uppercase}"],
  ASCII: ["\\0-\\x7f", "\\0-\\x7f"],
  Alpha: ["a-zA-Z", "\\p{Alphabetic}"],
  Digit: ["0-9", "\\p{Nd}"],
  Alnum: ["a-zA-Z0-9", "\\p{Alphabetic}\\p{Nd}"],
  Punct: ["!-\\/:-@\\[-`\\{-~", "\\p{P}"],
  Graph: ["!-~", "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}"],
  Print: [" -~", "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\p{Zs}"],
  Blank: [" \\t", "\\p{Zs}\\t"],
  Cntrl: ["\\0-\\x1f\\x7f", "\\p{Cc}"],
  XDigit: ["0-9a-fA-F", "\\p{Nd}\\p{Hex_Digit}"],
  Space: [" \\t-\\r", "\\p{White_Space}"],
};

/** The names that follow `Is` or `java`, in lower case and without underscores. */
const PROPERTIES: Readonly<Record<string, string>> = {
  alphabetic: "\\p{Alphabetic}",
  assigned: "\\p{Assigned}",
  control: "\\p{Cc}",
  defined: "\\p{Assigned}",
  hexdigit: "\\p{Nd}\\p{Hex_Digit}",
  ideographic: "\\p{Ideographic}",
  isocontrol: "\\p{Cc}",
  joincontrol: "\\p{Join_Control}",
  letter: "\\p{L}",
  letterordigit: "\\p{L}\\p{Nd}",
  lowercase: "\\p{Lowercase}",
  mirrored: "\\p{Bidi_Mirrored}",
  punctuation: "\\p{P}",
  spacechar: "\\p{Z}",
  titlecase: "\\p{Lt}",
  uppercase: "\\p{Uppercase}",
  whitespace: "\\p{White_Space}",
  word: UNICODE_WORD,
};

/** JavaScript knows no Unicode blocks. These are the ones that patterns commonly name. */
const BLOCKS: Readonly<Record<string, string>> = {
  arabic: "\\u0600-\\u06ff",
  basiclatin: "\\0-\\x7f",
  cjkunifiedideographs: "\\u4e00-\\u9fff",
  combiningdiacriticalmarks: "\\u0300-\\u036f",
  cyrillic: "\\u0400-\\u04ff",
  emoticons: "\\u{1f600}-\\u{1f64f}",
  generalpunctuation: "\\u2000-\\u206f",
  greek: "\\u0370-\\u03ff",
  hangulsyllables: "\\uac00-\\ud7af",
  hebrew: "\\u0590-\\u05ff",
  hiragana: "\\u3040-\\u309f",
  katakana: "\\u30a0-\\u30ff",
  latin1supplement: "\\x80-\\xff",
  latinextendeda: "\\u0100-\\u017f",
  thai: "\\u0e00-\\u0e7f",
};

const simplified = (name: string): string => name.toLowerCase().replace(/[ _-]/g, "");

function lookUp<Entry>(table: Readonly<Record<string, Entry>>, name: string): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function ifKnown(property: string, value: string): string | undefined {
  if (!/^\w+$/.test(value)) return undefined;
  try {
    return new RegExp(`\\p{${property}=${value}}`, "u").source;
  } catch {
    return undefined;
  }
}

const category = (name: string): string | undefined => (name.length <= 2 ? ifKnown("gc", name) : undefined);

function script(name: string): string | undefined {
  const capitalized = name.toLowerCase().replace(/(?<=^|_)./g, (first) => first.toUpperCase());
  return ifKnown("sc", capitalized);
}

function property(name: string): string | undefined {
  const key = simplified(name);
  return lookUp(PROPERTIES, key) ?? Object.entries(POSIX).find(([posix]) => simplified(posix) === key)?.[1][1];
}

/** The class that `\p{name}` stands for. `null` is a block that Java may know, and we do not. */
export function namedClass(name: string, unicode: boolean): string | null | undefined {
  const [, prefix, rest] = /^(Is|In|java|\w+=)?(.*)$/s.exec(name) ?? [];
  switch (prefix?.toLowerCase()) {
    case undefined:
      return lookUp(POSIX, name)?.[Number(unicode)] ?? category(name);
    case "is":
      return property(rest) ?? category(rest) ?? script(rest);
    case "java":
      return property(rest);
    case "in":
    case "blk=":
    case "block=":
      return lookUp(BLOCKS, simplified(rest)) ?? null;
    case "sc=":
    case "script=":
      return script(rest);
    case "gc=":
    case "general_category=":
      return category(rest);
    default:
      return undefined;
  }
}

/** The class of `\d`, `\h`, `\s`, `\v` or `\w`. */
export function shorthandClass(letter: string, unicode: boolean): string {
  if (letter === "h") return " \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000";
  if (letter === "v") return "\\n-\\r\\x85\\u2028\\u2029";
  if (letter === "w") return unicode ? UNICODE_WORD : "\\w";
  return POSIX[letter === "d" ? "Digit" : "Space"][Number(unicode)];
}
