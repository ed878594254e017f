import type { Unit } from "./unit.js";

interface Part {
  readonly body: Body;
  readonly indented: boolean;
}

/** A list of JavaScript statements that is being written. A part of it can be filled after what follows it. */
export class Body {
  private readonly items: (string | Part)[] = [];

  constructor(readonly unit: Unit) {}

  get isEmpty(): boolean {
    return this.items.every((item) => typeof item !== "string" && item.body.isEmpty);
  }

  /** Counts no further than it must, so it is cheap on a long body. */
  hasAtMost(lines: number): boolean {
    return this.remaining(lines) >= 0;
  }

  private remaining(allowed: number): number {
    let left = allowed;
    for (let index = 0; index < this.items.length && left >= 0; index++) {
      const item = this.items[index];
      left = typeof item === "string" ? left - 1 : item.body.remaining(left);
    }
    return left;
  }

  line(text: string): void {
    this.items.push(text);
  }

  /** Writes `head {`, what `fill` puts inside, and `tail`. */
  block(head: string, fill: (inner: Body) => void, tail = "}"): void {
    this.line(head === "" ? "{" : `${head} {`);
    fill(this.indented());
    this.line(tail);
  }

  /** Adds statements, one level deeper. They may be written later. */
  indented(body = new Body(this.unit)): Body {
    this.items.push({ body, indented: true });
    return body;
  }

  /** Adds statements at this level. They may be written later. */
  section(body = new Body(this.unit)): Body {
    this.items.push({ body, indented: false });
    return body;
  }

  lines(indentation = "", lines: string[] = []): string[] {
    for (const item of this.items) {
      if (typeof item === "string")
        lines.push(item === "" ? "" : indentation + item.replaceAll("\n", `\n${indentation}`));
      else item.body.lines(item.indented ? `${indentation}  ` : indentation, lines);
    }
    return lines;
  }

  toString(): string {
    return this.lines().join("\n");
  }
}
