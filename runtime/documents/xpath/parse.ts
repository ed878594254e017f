// Reads XPath 1.0 into closures.

import { checkLimit, type Limit } from "../../limits.js";
import { localNameOf, type XmlNode } from "../xml/tree.js";
import { AXES, lineage } from "./axes.js";
import { operatorLevels, PATH_FUNCTIONS } from "./library.js";
import { asBoolean, asNodes, asNumber, badPath, type Evaluator, type Focus, inDocumentOrder } from "./values.js";

const PATH_TOKENS: Limit = { on: "the words and signs of an XPath", maximum: 1000 };
const TOKEN =
  /"[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|[\p{L}_][\p{L}\p{N}_.-]*(?::[\p{L}\p{N}_.*-]+)?|::|\/\/|\.\.|[!<>]=|\S/gu;
const NODE_TYPES = ["node", "text", "comment", "processing-instruction"];

type Step = (node: XmlNode, focus: Focus) => readonly XmlNode[];

const isName = (token: string): boolean => /^[\p{L}_]/u.test(token);
const isString = (token: string): boolean => /^["']./s.test(token);
const inFocus: Evaluator = ({ node }) => [node];

const along =
  (start: Evaluator, step: Step): Evaluator =>
  (focus) =>
    inDocumentOrder(asNodes(start(focus)).flatMap((node) => step(node, focus)));

const stepOf =
  (axis: string, test: (node: XmlNode) => boolean, predicates: readonly Evaluator[] = []): Step =>
  (node, focus) => {
    const reached = AXES[axis](node);
    focus.spend(reached.length + 1);
    return passing(reached.filter(test), predicates, focus);
  };

function passing(nodes: readonly XmlNode[], predicates: readonly Evaluator[], { spend }: Focus): readonly XmlNode[] {
  return predicates.reduce(
    (kept, predicate) =>
      kept.filter((node, index) => {
        const value = predicate({ node, position: index + 1, size: kept.length, spend });
        return typeof value === "number" ? value === index + 1 : asBoolean(value);
      }),
    nodes,
  );
}

class PathParser {
  private readonly levels = operatorLevels();
  private index = 0;

  constructor(private readonly tokens: readonly string[]) {}

  whole(): Evaluator {
    const expression = this.expression();
    this.expect("");
    return expression;
  }

  private expression(level = 0): Evaluator {
    const operators = this.levels[level];
    if (!operators) return this.unary();
    let left = this.expression(level + 1);
    while (Object.hasOwn(operators, this.peek())) left = operators[this.next()](left, this.expression(level + 1));
    return left;
  }

  private unary(): Evaluator {
    if (this.take("-")) {
      const operand = this.unary();
      return (focus) => -asNumber(operand(focus));
    }
    const paths = [this.path()];
    while (this.take("|")) paths.push(this.path());
    return paths.length === 1 ? paths[0] : (focus) => inDocumentOrder(paths.flatMap((path) => asNodes(path(focus))));
  }

  private path(): Evaluator {
    let path: Evaluator = this.peek().startsWith("/")
      ? ({ node }) => lineage(node).slice(-1)
      : (this.filtered() ?? along(inFocus, this.step()));
    if (this.peek() === "/" && !/^[\p{L}_.@*]/u.test(this.peek(1)) && this.take("/")) return path;
    while (this.peek().startsWith("/")) {
      if (this.next() === "//")
        path = along(
          path,
          stepOf("descendant-or-self", () => true),
        );
      path = along(path, this.step());
    }
    return path;
  }

  private filtered(): Evaluator | undefined {
    const primary = this.primary();
    if (!primary || this.peek() !== "[") return primary;
    const predicates = this.predicates();
    return (focus) => passing(asNodes(primary(focus)), predicates, focus);
  }

  private primary(): Evaluator | undefined {
    const token = this.peek();
    if (isString(token) || /^\.?\d/.test(token)) {
      const value = isString(this.next()) ? token.slice(1, -1) : Number(token);
      return () => value;
    }
    if (isName(token) && this.peek(1) === "(" && !NODE_TYPES.includes(token)) return this.call(this.next());
    if (!this.take("(")) return undefined;
    const inner = this.expression();
    this.expect(")");
    return inner;
  }

  private call(name: string): Evaluator {
    if (!Object.hasOwn(PATH_FUNCTIONS, name)) throw badPath(`there is no function ${name}`);
    const [fewest, most, run] = PATH_FUNCTIONS[name];
    this.expect("(");
    const given = this.peek() === ")" ? [] : [this.expression()];
    while (this.take(",")) given.push(this.expression());
    this.expect(")");
    if (given.length < fewest || given.length > most) throw badPath(`${name} does not take ${given.length} arguments`);
    const operands = given.length === 0 ? [inFocus] : given;
    return (focus) =>
      run(
        operands.map((operand) => operand(focus)),
        focus,
      );
  }

  private step(): Step {
    if (this.take(".")) return stepOf("self", () => true);
    if (this.take("..")) return stepOf("parent", () => true);
    const axis = this.take("@") ? "attribute" : this.peek(1) === "::" ? this.next() : "child";
    this.take("::");
    if (!Object.hasOwn(AXES, axis)) throw badPath(`there is no axis ${axis}`);
    return stepOf(axis, this.test(axis === "attribute" ? "attribute" : "element"), this.predicates());
  }

  /** Spark matches a name without its prefix, so a test that has one finds nothing. */
  private test(kind: XmlNode["kind"]): (node: XmlNode) => boolean {
    if (this.take("*")) return (node) => node.kind === kind;
    if (!isName(this.peek())) this.expect("a name");
    const name = this.next();
    if (!NODE_TYPES.includes(name) || !this.take("("))
      return (node) => node.kind === kind && localNameOf(node) === name;
    const target = isString(this.peek()) ? this.next().slice(1, -1) : undefined;
    this.expect(")");
    return (node) => name === "node" || (node.kind === name && node.name === (target ?? node.name));
  }

  private predicates(): Evaluator[] {
    const predicates: Evaluator[] = [];
    while (this.take("[")) {
      predicates.push(this.expression());
      this.expect("]");
    }
    return predicates;
  }

  private peek(ahead = 0): string {
    return this.tokens[this.index + ahead] ?? "";
  }

  private next(): string {
    return this.tokens[this.index++];
  }

  private take(token: string): boolean {
    const found = this.peek() === token;
    if (found) this.index++;
    return found;
  }

  private expect(token: string): void {
    if (!this.take(token)) throw badPath(`expected ${token || "the end"}, but found ${this.peek() || "the end"}`);
  }
}

export function parseXpath(text: string): Evaluator {
  const tokens = text.match(TOKEN) ?? [];
  checkLimit(PATH_TOKENS, tokens.length);
  return new PathParser(tokens).whole();
}
