import { type CharStream, CommonTokenFactory, Lexer, Token } from "antlr4ng";

const SLASH = 0x2f;
const ASTERISK = 0x2a;

/** What the generated lexer calls. */
export abstract class LexerBase extends Lexer {
  constructor(input: CharStream) {
    super(input);
    // ANTLR would give each token a copy of this pair.
    const source: [Lexer, CharStream] = [this, input];
    this.tokenFactory = { create: (_, ...details) => CommonTokenFactory.DEFAULT.create(source, ...details) };
  }

  protected keepFirstCharacter(): void {
    this.inputStream.seek(this.tokenStartCharIndex + 1);
  }

  protected takeRest(): void {
    this.inputStream.seek(this.inputStream.size);
  }

  /** Skips to the end of a comment whose opening has been read. A recursive lexer rule would take quadratic time. */
  protected skipComment(): void {
    const input = this.inputStream;
    let depth = 1;
    while (input.LA(1) !== Token.EOF) {
      const first = input.LA(1);
      input.consume();
      if (first === SLASH && input.LA(1) === ASTERISK) depth++;
      else if (first === ASTERISK && input.LA(1) === SLASH) depth--;
      else continue;
      input.consume();
      if (depth === 0) {
        this.skip();
        return;
      }
    }
  }
}
