/** Where a Spark Connect server is, and how to present ourselves to it. */
export interface Endpoint {
  /** `host:port`. It is the only part that a message may show. */
  readonly address: string;
  readonly isLoopback: boolean;
  readonly usesTls: boolean;
  /** Sent with every call. The token is among them. */
  readonly headers: ReadonlyMap<string, string>;
  readonly userId: string | undefined;
  readonly userAgent: string;
  readonly sessionId: string | undefined;
}

const DEFAULT_PORT = 15002;
const SHAPE = /^sc:\/\/(\[[\da-f:.]+\]|[\w.-]+)(?::(\d+))?\/?(?:;(.*))?$/is;
const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const NO_HEADERS = new Set(["token", "use_ssl", "user_id", "user_agent", "session_id", "grpc_max_message_size"]);

/** No message quotes the string, since any part of a mistyped one may be a token. */
const invalid = (fault: string): TypeError => new TypeError(`The connection string ${fault}.`);

/** Reads `sc://host:port/;name=value;…`. `true` stands for the string in SPARK_REMOTE. */
export function parseConnectionString(remote: string | true): Endpoint {
  const text = remote === true ? globalThis.process?.env.SPARK_REMOTE : remote;
  if (remote === true && !text) throw invalid("should be in the environment variable SPARK_REMOTE, which is not set");
  const [, host, port = DEFAULT_PORT, written = ""] = SHAPE.exec(String(text).trim()) ?? [];
  if (!host) throw invalid("must look like sc://host:15002, or sc://host:15002/;name=value;name=value");
  if (Number(port) < 1 || Number(port) > 65535) throw invalid("needs a port from 1 to 65535");
  const parameters = new Map(written.split(";").filter(Boolean).map(parseParameter));
  const headers = headersOf(parameters);
  const isLoopback = LOOPBACK.test(host);
  const sessionId = parameters.get("session_id");
  if (sessionId !== undefined && !UUID.test(sessionId)) throw invalid("has a session_id that is no UUID");
  return {
    address: `${host}:${port}`,
    isLoopback,
    usesTls: usesTls(parameters.get("use_ssl"), headers.has("authorization") && !isLoopback),
    headers,
    userId: parameters.get("user_id"),
    userAgent: parameters.get("user_agent") ?? "sqlpsm",
    sessionId,
  };
}

function parseParameter(written: string): [string, string] {
  const [, name, value] = /^([\w.-]+)=(.*)$/s.exec(written) ?? [];
  if (!name) throw invalid("has a parameter that is not written name=value");
  try {
    return [name.toLowerCase(), decodeURIComponent(value)];
  } catch {
    throw invalid("has a % that starts no escape. Write %25 for the sign itself");
  }
}

function headersOf(parameters: ReadonlyMap<string, string>): Map<string, string> {
  const headers = new Map([...parameters].filter(([name]) => !NO_HEADERS.has(name)));
  const token = parameters.get("token");
  if (token === "") throw invalid("has an empty token");
  if (token) headers.set("authorization", `Bearer ${token}`);
  if ([...headers].some(([name, value]) => name.endsWith("-bin") || /[^ -~]/.test(value)))
    throw invalid("has a token or a header that is not printable ASCII");
  return headers;
}

function usesTls(written: string | undefined, tokenLeavesMachine: boolean): boolean {
  if (written === undefined) return tokenLeavesMachine;
  if (!/^(true|false)$/i.test(written)) throw invalid("must have use_ssl=true or use_ssl=false");
  const wanted = written.toLowerCase() === "true";
  if (tokenLeavesMachine && !wanted)
    throw invalid("would send a token to another host without TLS. Remove use_ssl=false");
  return wanted;
}

/** A server or a proxy may quote what it was sent. */
export function withoutToken({ headers }: Endpoint, message: string): string {
  const token = headers.get("authorization")?.split(" ").at(-1);
  return token ? message.replaceAll(token, "***") : message;
}
